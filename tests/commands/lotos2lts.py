import os
import signal
import subprocess
import time

import harness
from commands import SAMPLES, folder, refusal, shell, spec
from harness import BIN, run

ENDLESS = spec('P [a, b]', 'process P [a, b] : noexit := a; (b; stop ||| P [a, b]) endproc')
DIAMOND = spec('a; stop ||| hide h in h; stop')


def count(text, *arguments):
    return run('lotos2lts', '--count', *arguments, stdin=text).stdout


def test_the_stream_is_as_specified():
    assert run('lotos2lts', stdin=DIAMOND).stdout == (
        'ebblts 1\nlabel 0 "a"\nhidden 1 "h"\n0: 0>1 1>2\n1: 1>3\n2: 0>3\n3:\nend complete 4 states 4 transitions\n')


def test_the_extension_picks_the_format():
    with folder() as here:
        for name in 'x.aut', 'x.lts':
            run('lotos2lts', '-o', here / name, stdin=spec('a; stop'))
        assert (here / 'x.aut').read_text() == 'des (0, 1, 2)\n(0, "a", 1)\n'
        assert (here / 'x.lts').read_text().startswith('ebblts 1\n')


def test_hidden_steps_to_one_state_are_one_transition():
    assert count(spec('hide x, y in x; stop [] y; stop [] i; stop [] a; stop [] a; stop')) == '2 states, 2 transitions\n'


def test_max_states_marks_the_stream_partial():
    assert run('lotos2lts', '--max-states=3', stdin=DIAMOND).stdout.endswith('end partial 3 states 2 transitions\n')
    assert run('lotos2lts', '--max-states=4', stdin=DIAMOND).stdout.endswith('end complete 4 states 4 transitions\n')


def test_a_partial_system_is_never_written_as_aut():
    with folder() as here:
        assert 'partial' in refusal('lotos2lts', '--max-states=9', '-o', here / 'x.aut', stdin=ENDLESS, status=3)
        assert os.listdir(here) == []


def test_memory_running_out_is_status_3_and_a_partial_stream():
    done = run('lotos2lts', '--max-memory=8M', stdin=ENDLESS, status=(3,))
    assert 'out of memory' in done.stderr and done.stdout.splitlines()[-1].startswith('end partial')


def test_a_failure_leaves_the_old_file_alone():
    with folder(x_lts='old') as here:
        refusal('lotos2lts', '-o', here / 'x.lts', stdin=spec('Nothing'))
        refusal('lotos2lts', '--max-memory=8M', '-o', here / 'x.lts', stdin=ENDLESS, status=3)
        assert os.listdir(here) == ['x.lts'] and (here / 'x.lts').read_text() == 'old'


def test_a_full_disk_is_an_error_and_leaves_no_file():
    assert 'No space left' in refusal('lotos2lts', '-o', '/dev/full', stdin=DIAMOND)
    with folder(endless_lotos=ENDLESS) as here:
        done = shell('ulimit -f 8; lotos2lts endless.lotos -o x.lts', cwd=here)
        assert done.returncode == 2 and 'x.lts: error: cannot write' in done.stderr
        assert os.listdir(here) == ['endless.lotos']


def test_an_interrupt_leaves_no_file():
    with folder(endless_lotos=ENDLESS) as here:
        child = subprocess.Popen([BIN / 'lotos2lts', 'endless.lotos', '-o', 'x.lts'], cwd=here)
        while child.poll() is None and not any(path.stat().st_size for path in here.glob('.*')):
            time.sleep(0.01)
        child.terminate()
        assert child.wait() == -signal.SIGTERM and os.listdir(here) == ['endless.lotos']


def test_an_unreadable_file_is_named():
    assert refusal('lotos2lts', 'nowhere.lotos') == 'nowhere.lotos: error: cannot read: No such file or directory\n'
    assert 'Is a directory' in refusal('lotos2lts', SAMPLES)


def test_libraries_come_once_from_beside_the_file_and_then_from_the_path():
    main = spec('P [a] ||| Q [b]', 'library one, Two endlib library ONE endlib')
    with folder(main_lotos=main, ONE_lib='library two endlib process P [x] : noexit := x; stop endproc') as here, \
            folder(one_lib='nonsense', two_lib='process Q [x] : noexit := x; stop endproc') as there:
        assert count('', '-I', there, here / 'main.lotos') == '4 states, 4 transitions\n'


def test_long_chains_have_no_limit():
    many = range(100_000)
    gates = ', '.join(f'g{k}' for k in many)
    assert count(spec('a; ' * 100_000 + 'stop')) == '100001 states, 100000 transitions\n'
    assert count(spec(''.join(f'g{k}; ' for k in many) + 'stop', gates=gates)) == '100001 states, 100000 transitions\n'
    assert count(spec(' [] '.join(f'g{k}; stop' for k in many), gates=gates)) == '2 states, 100000 transitions\n'
    assert count(spec('a; exit >> ' * 50_000 + 'stop')) == '100001 states, 100000 transitions\n'
    assert count(spec(' || '.join(['a; stop'] * 100_000))) == '2 states, 1 transitions\n'
    chain = ''.join(f'process P{k} [x] := x; P{(k + 1) % 100_000} [x] endproc\n' for k in many)
    assert count(chain) == '100000 states, 100000 transitions\n'


def test_nesting_has_a_stated_limit():
    assert count(spec('(' * 1900 + 'a; stop' + ')' * 1900)) == '2 states, 1 transitions\n'
    assert 'limit of 2000' in refusal('lotos2lts', stdin=spec('(' * 100_000))


def test_a_state_may_be_wider_than_a_word():
    ring = 'Full [g0, g1] |[g0, g1]| ' + ''.join(f'Cell [g{k}, g{k + 1}] |[g{k + 1}]| ' for k in range(1, 299))
    text = spec(ring + 'Cell [g299, g0]', gates=', '.join(f'g{k}' for k in range(300)),
                where='process Cell [x, y] : noexit := x; Full [x, y] endproc\n'
                      'process Full [x, y] : noexit := i; y; Cell [x, y] endproc')
    assert count(text) == '600 states, 600 transitions\n'


def test_bad_options_get_advice():
    assert 'did you mean --max-states?' in refusal('lotos2lts', '--max-stats=3')
    assert 'whole number' in refusal('lotos2lts', '--max-states=-1')
    assert 'lts or aut' in refusal('lotos2lts', '--format=bcg')
    assert 'such as 500M' in refusal('lotos2lts', '--max-memory=lots')


harness.main(globals())
