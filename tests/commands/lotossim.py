import os
import pty
import subprocess

import harness
from commands import SAMPLES, aut, folder, refusal, spec
from harness import built, parse_aut, run

ABP = SAMPLES / 'abp.lotos'


def replayed(text, *check_arguments, witness=None, status=(0,)):
    witness = witness or run('ebbcheck', '--witness=-', *check_arguments, stdin=run('lotos2lts', stdin=text).stdout,
                             status=(0, 1)).stdout
    with folder(s_lotos=text) as here:
        return run('lotossim', '--replay=-', 's.lotos', stdin=witness, cwd=here, status=status)


def steps_of(output):
    return [line[6:] for line in output.splitlines() if line[:4].strip().isdigit()]


def test_every_sample_replays_its_witness_and_its_whole_model():
    for path in sorted(SAMPLES.glob('*.lotos')):
        model = run('lotos2lts', '-q', '--max-states=150', path).stdout
        witness = run('ebbcheck', '--witness=-', '-f', path.with_suffix('.ebb'), stdin=run('lotos2lts', path).stdout,
                      status=(0, 1)).stdout
        for system in model, witness:
            assert f'{path}:' in run('lotossim', '--replay=-', path, stdin=system).stdout


def test_a_random_run_is_a_path_of_the_model_and_follows_its_seed():
    edges = parse_aut(run('lotos2lts', '--format=aut', ABP).stdout)[1]
    runs = [run('lotossim', '--random=60', f'--seed={seed}', ABP).stdout for seed in (1, 1, 2)]
    assert runs[0] == runs[1] != runs[2] and len(steps_of(runs[0])) == 60
    states = {0}
    for step in steps_of(runs[0]):
        states = {b for a, label, b in edges if a in states and label == ('i' if step.startswith('i (') else step)}
    assert states


def test_replay_takes_the_run_that_ends_as_the_witness_does():
    text = spec('a; P [a]\n[] a; stop', 'process P [a] : noexit := a; P [a] endproc')
    assert 's.lotos:5: Test: a\nDeadlock' in replayed(text, 'INVARIANT not deadlock').stdout
    text = spec('a; a; b; stop\n[] a; P [a]', 'process P [a] : noexit := a; P [a] endproc')
    assert 'can repeat for ever' in replayed(text, 'AF b').stdout


def test_a_deadlock_lists_each_process_with_its_values_and_waits():
    text = spec('hide h in P [h] (7, true) |[h]| (h ?x : Nat [x lt 3]; stop ||| a; stop ||| [false] -> b; stop)',
                'process P [g] (n : Nat, unused : Bool) : noexit :=\n g !n + 1; stop endproc', types='library Natural endlib')
    assert replayed(text).stdout.split('Deadlock: nothing can happen.\n')[1] == (
        '  s.lotos:7: P (n = 7, unused = true) waits for\n        h !8    (line 7)\n'
        '  s.lotos:4: Test#1 waits for\n        h ?x : Nat [x lt 3]    (line 4)\n'
        '  Test#2 has stopped\n  s.lotos:4: Test#3: none of its guards lets it act\n')


def test_a_process_keeps_its_name_when_a_neighbour_ends():
    text = spec('Listen [a, b] (0) [> c; stop', types='library Natural endlib', where=(
        'process Listen [a, b] (n : Nat) : noexit := a; (Worker [b] (n) ||| Listen [a, b] (n + 1)) endproc\n'
        'process Worker [b] (n : Nat) : noexit := b !n; b !n; stop endproc'))
    with folder(s_lotos=text) as here:
        output = run('lotossim', here / 's.lotos', stdin='a\na\nb !1\nb !0\nb !0\nundo\nb !0\nb !1\na\nc\ntrace\n').stdout
    assert [line.split(': ')[1].split(' (')[0] for line in output.splitlines()[-15::2]] == [
        'Listen', 'Listen', 'Worker#2', 'Worker', 'Worker', 'Worker#2', 'Listen', 'Test']


def test_termination_is_no_deadlock():
    assert 'terminated successfully' in replayed(spec('a; exit', functionality='exit'), 'EF exit').stdout


def test_a_witness_that_does_not_fit_names_the_step():
    text = spec('a; b; P [a]', 'process P [a] : noexit := a; P [a] endproc')
    assert replayed(text, witness=aut('0 a 1', '1 c 2'), status=(2,)).stderr == (
        '<stdin>: error: step 2, c, is not possible here; the specification can do: b\n')
    assert 'step 2, c,' in replayed(text, witness=aut('0 a 1', '1 b 2', '1 c 3'), status=(2,)).stderr
    dead = run('ebbcheck', '--witness=-', stdin=aut('0 a 1', '1 b 2'), status=(1,)).stdout
    assert 'step 2, b, does not lead to a deadlock' in replayed(text, witness=dead, status=(2,)).stderr


def test_commands_come_from_a_pipe():
    with folder() as here:
        done = run('lotossim', ABP, stdin='put !d1\n1\nundo 2\n\n2\r\nstate\nsave t.aut\nquit\n1\n', cwd=here)
        assert steps_of(done.stdout) == ['put !d1', 'i (send !d1 !false)', 'put !d2'] and 'd = d2' in done.stdout
        assert (here / 't.aut').read_text() == aut('0 put !d2 1')
    assert refusal('lotossim', ABP, stdin='1\n9\n').startswith('<stdin>:2: error: 9:')


def test_on_a_terminal_a_bad_command_is_only_a_complaint():
    ours, theirs = pty.openpty()
    with subprocess.Popen([built('lotossim'), ABP], stdin=theirs, stdout=theirs, stderr=theirs) as child:
        said = b''
        for prompts, command in enumerate([b'nonsense\n', b'2\n', b'quit\n'], 1):
            while said.count(b'> ') < prompts:
                said += os.read(ours, 4096)
            os.write(ours, command)
        assert child.wait(timeout=60) == 0 and b'no command' in said and b'1  put !d2' in said


def test_after_a_failed_walk_the_choices_are_those_of_the_present_state():
    text = spec('a; b; P [c] (0 - 1)', 'process P [c] (n : Nat) : noexit := c !n; stop endproc', types='library Natural endlib')
    ours, theirs = pty.openpty()
    with folder(a_lotos=text) as here, subprocess.Popen([built('lotossim'), 'a.lotos'], stdin=theirs, stdout=theirs, stderr=theirs, cwd=here) as child:
        said = b''
        for prompts, command in enumerate([b'random 5\n', b'1\n', b'save t.aut\n', b'quit\n'], 1):
            while said.count(b'> ') < prompts:
                said += os.read(ours, 4096)
            os.write(ours, command)
        assert child.wait(timeout=60) == 0 and (here / 't.aut').read_text().count('"a"') == 1


harness.main(globals())
