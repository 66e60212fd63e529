"""ltscat, ltsreduce and ltsequiv."""
import json

import harness
from commands import SAMPLES, aut, folder, refusal, shell, spec, verdict
from harness import format_aut, parse_aut, run

PROTOCOL = run('lotos2lts', SAMPLES / 'retransmission.lotos').stdout
PARTIAL = run('lotos2lts', '--max-states=3', SAMPLES / 'retransmission.lotos').stdout


def labels(model, *arguments):
    return [label for _, label, _ in parse_aut(run('ltscat', '--format=aut', *arguments, stdin=model).stdout)[1]]


def compared(left, right, *arguments, status=(0, 1)):
    with folder(left_aut=left, right_aut=right) as here:
        return run('ltsequiv', *arguments, 'left.aut', 'right.aut', cwd=here, status=status)


def outcome(left, right, *arguments):
    return json.loads(compared(left, right, '--json', *arguments).stdout)


def test_the_protocol_is_its_service_unless_divergence_counts():
    service = run('lotos2lts', SAMPLES / 'retransmission_service.lotos').stdout
    hidden = run('ltscat', '--hide=L1', '--hide=L2', stdin=PROTOCOL).stdout
    assert outcome(hidden, service, '-e', 'weak')['equivalent']
    divergent = outcome(hidden, service, '-e', 'divbranching')
    assert divergent['trace'] == ['U1 !Ud'] and 'i for ever' in divergent['offers']['left']


def test_a_copy_loses_nothing():
    witness = run('ebbcheck', '--witness=-', 'AG (U1 ENABLES U2)', stdin=PROTOCOL, status=(1,)).stdout
    for stream in PROTOCOL, PARTIAL, witness:
        assert run('ltscat', stdin=stream).stdout == stream
    strict = run('ltscat', '--format=aut', stdin=PROTOCOL).stdout
    assert run('ltscat', '--format=aut', stdin=run('ltscat', stdin=strict).stdout).stdout == strict


def test_hiding_merges_transitions_and_keeps_their_origin():
    model = aut('0 a !1 1', '0 a !2 1', '1 b 0')
    assert labels(model, '--hide=A') == labels(model, '--keep=b') == ['i', 'b']
    assert labels(model, '--keep=a.2', '--keep=b') == ['i', 'a !2', 'b']
    assert 'hidden 0 "a !1"' in run('ltscat', '--hide=/a.*/', stdin=model).stdout


def test_renaming_is_of_whole_labels_and_in_turn():
    model = aut('0 send !1 1', '1 sender 2', '2 i 0')
    assert labels(model, r'--rename=/send !(\d)/put($1)/', r'--rename=/put(.*)/\1\/${1}/') == ['(1)/(1)', 'sender', 'i']
    assert labels(model, '--rename=/.*/tau/') == ['i'] * 3
    assert 'must match all of a label' in run('ltscat', '--rename=/send/put/', stdin=model).stderr
    assert 'no group 2' in refusal('ltscat', '--rename=/(sender)/$2/', stdin=model)
    assert '/PCRE2/REPLACEMENT/' in refusal('ltscat', '--rename=/a/b', stdin=model)


def test_an_event_that_matches_nothing_gets_a_warning():
    assert 'the nearest is "L1 !Ud"' in run('ltscat', '--hide=L11', stdin=PROTOCOL).stderr


def test_ltscat_is_lazy():
    endless = spec('P [a] (0)', 'process P [a] (n : Nat) : noexit := a !n; P [a] (n + 1) endproc',
                   types='library Natural endlib')
    with folder(e_lotos=endless) as here:
        done = shell("lotos2lts e.lotos | ltscat --hide=a.5 | ebbcheck 'INVARIANT not i'", cwd=here)
    assert (done.returncode, done.stderr) == (1, '')


def test_a_partial_or_cut_off_stream_is_never_taken_for_whole():
    assert 'partial' in refusal('ltsreduce', stdin=PARTIAL, status=3)
    assert 'partial' in refusal('ltscat', '--format=aut', stdin=PARTIAL, status=3)
    assert 'partial' in compared(PARTIAL, PARTIAL, status=(3,)).stderr
    cut = PROTOCOL[:PROTOCOL.rindex('end')]
    assert 'cut off' in refusal('ltsreduce', stdin=cut) and 'cut off' in compared(cut, cut, status=(2,)).stderr
    assert '\nend' not in run('ltscat', stdin=cut, status=(2,)).stdout


def test_the_same_traces_with_other_choices():
    late, early = aut('0 a 1', '1 b 2', '1 c 3'), aut('0 a 1', '0 a 2', '1 b 3', '2 c 4')
    result = outcome(late, early)
    assert (result['trace'], result['offers']['left'], len(result['offers']['right'])) == (['a'], ['b', 'c'], 1)
    assert 'They have the same traces.' in compared(late, early).stdout
    assert outcome(late, early, '-e', 'trace')['equivalent']
    assert [outcome(*pair, '-e', 'simulation')['equivalent'] for pair in ((early, late), (late, early))] == [True, False]


def test_a_formula_survives_any_label_and_some_depth():
    odd = 'say "a/b" # \\d'
    chains = [format_aut(0, [(k, 'a', k + 1) for k in range(length)]) for length in (1200, 1201)]
    for left, right in (aut(f'0 {odd} 1', '0 x 1'), aut('0 x 1')), chains:
        formula = outcome(left, right)['formula']
        assert verdict(left, '--mode=some', formula) != verdict(right, '--mode=some', formula)


def test_loose_compares_events():
    ours, theirs = aut('0 send !d1 !true 1', '1 i 0'), aut('0 SEND(D1,true) 1', '1 tau 0')
    assert '--loose' in compared(ours, theirs, status=(1,)).stdout and outcome(ours, theirs, '--loose')['equivalent']
    other = aut('0 SEND(D1,true) 1', '1 tau 0', '1 x 0')
    formula = outcome(ours, other, '--loose')['formula']
    assert verdict(ours, '--mode=some', formula) != verdict(other, '--mode=some', formula)


def test_weak_reduction_drops_what_the_tau_laws_allow():
    model = aut('0 a 1', '0 a 2', '1 i 2', '1 b 3', '2 c 3')
    assert run('ltsreduce', '-e', 'weak', '--format=aut', stdin=model).stdout.startswith('des (0, 4, 4)')


def test_long_chains_and_ladders_are_reduced():
    size = 100_000
    ladder = [(k, 'i', k + 1) for k in range(size - 1)] + [(k, 'a', size + k) for k in range(size)]
    ladder += [(size + k, 'a', size + k + 1) for k in range(size)]
    exits = [(k, 'i', k + 1) for k in range(size)] + [(k, f'x{k}', size) for k in range(size)]
    for edges, states in (ladder, 2 * size), (exits, size + 1), ([(k, 'i', k + 1) for k in range(size)], 1):
        reduced = run('ltsreduce', '-e', 'branching', stdin=format_aut(0, edges)).stdout
        assert reduced.splitlines()[-1].startswith(f'end complete {states} states')


harness.main(globals())
