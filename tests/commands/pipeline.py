"""Laziness: the commands together, on models that never end."""
import json
import subprocess

import harness
from commands import folder, shell, spec
from harness import BIN

# An endless counter beside a bug three steps from the root.
BUGGY = spec('Count [a, b] ||| i; i; c; stop',
             'process Count [a, b] : noexit := a; (b; stop ||| Count [a, b]) endproc')


def pipeline(arguments, producer=''):
    with folder(buggy_lotos=BUGGY) as here:
        return shell(f'lotos2lts {producer} buggy.lotos | ebbcheck --json {arguments}', cwd=here)


def test_a_shallow_bug_in_an_infinite_specification_ends_the_pipeline():
    done = pipeline("'INVARIANT not c'")
    report = json.loads(done.stdout)
    assert (done.returncode, done.stderr, report['complete']) == (1, '', False)
    assert [step['label'] for step in report['results'][0]['trace']] == ['i', 'i', 'c']


def test_nested_formulas_are_lazy_too():
    assert pipeline("'INVARIANT (c => AX a)'").returncode == 1
    assert pipeline("'EF <a, b, c>'").returncode == 0


def test_an_unsettled_property_is_unknown_with_its_reason():
    for done, word in ((pipeline("'INVARIANT not deadlock'", '--max-states=500'), 'partial'),
                       (pipeline("'INVARIANT not deadlock'", '--max-memory=8M'), 'partial'),
                       (pipeline("--max-memory=3M 'INVARIANT EF a'"), 'memory')):
        result = json.loads(done.stdout)['results'][0]
        assert done.returncode == 3 and result['verdict'] == 'unknown' and word in result['reason']


def test_a_failure_beats_an_unknown():
    done = pipeline("-e 'INVARIANT not deadlock' -e 'INVARIANT not c'", '--max-states=500')
    assert done.returncode == 1 and [r['verdict'] for r in json.loads(done.stdout)['results']] == ['unknown', 'fails']


def test_the_checker_answers_when_input_pauses():
    for formula in 'INVARIANT not b', 'INVARIANT not b and not deadlock', 'AF c':
        with subprocess.Popen([BIN / 'ebbcheck', formula], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as child:
            child.stdin.write(b'ebblts 1\nlabel 0 "a"\nlabel 1 "b"\n0: 0>1\n1: 1>0 0>2\n2: 0')
            child.stdin.flush()
            assert child.wait(timeout=60) == 1


def test_a_producer_whose_reader_has_gone_stops_quietly():
    with folder(buggy_lotos=BUGGY) as here:
        done = shell('lotos2lts buggy.lotos | head -1', cwd=here)
    assert (done.returncode, done.stdout, done.stderr) == (0, 'ebblts 1\n', '')


harness.main(globals())
