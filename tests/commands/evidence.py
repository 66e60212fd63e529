"""What ebbcheck says of a verdict, and the witness that goes with it."""
import os

import harness
from commands import SAMPLES, aut, check, folder, verdict
from harness import parse_aut, run

PROTOCOL = run('lotos2lts', SAMPLES / 'retransmission.lotos').stdout
CERTAIN = 'INVARIANT (U1.Ud ENABLES U2.Ud)'


def report(model, *arguments):
    return run('ebbcheck', *arguments, stdin=model, status=(0, 1)).stdout


def witness(model, *arguments):
    with folder() as here:
        report(model, '--witness', here / 'w.aut', *arguments)
        return parse_aut((here / 'w.aut').read_text())[1]


def test_the_papers_protocol_fails_by_a_loop_of_losses_unless_choice_is_fair():
    result = check(PROTOCOL, CERTAIN)['results'][0]
    assert [(step['label'], step.get('hidden')) for step in result['trace']] == [
        ('U1 !Ud', None), ('L1 !Ud', None), ('i', 'loss'), ('i', 'rtr')]
    assert (result['loop'], result['only_unfair']) == (1, True)
    assert verdict(PROTOCOL, '--fair-choice', CERTAIN) == verdict(PROTOCOL, '--fair=L2.Ud', CERTAIN) == 'holds'


def test_formulas_and_fairness_do_not_see_hidden_events():
    result = check(PROTOCOL, '--fair=loss', 'EF loss')['results'][0]
    assert result['verdict'] == 'fails' and ['hidden' in warning for warning in result['warnings']] == [True, True]


def test_a_loop_that_cannot_be_left_is_not_called_unfair():
    assert 'unfair' not in report(aut('0 a 1', '1 b 1', '0 c 2'), 'a ENABLES c')


def test_a_short_loop_further_on_beats_a_long_one_nearby():
    model = aut('0 a 1', *(f'{k} a {k % 9 + 1}' for k in range(1, 10)), '1 b 10', '10 c 10')
    assert [step['label'] for step in check(model, 'AF exit')['results'][0]['trace']] == ['a', 'b', 'c']


def test_a_fair_loop_takes_what_it_owes():
    result = check(aut('0 a 0', '0 b 1', '1 c 0'), '--fair=b', 'AF exit')['results'][0]
    assert 'b' in [step['label'] for step in result['trace'][result['loop']:]]


def test_the_value_that_breaks_a_forall_is_named():
    model = aut('0 put !1 1', '1 get !1 0', '0 put !2 2', '2 idle 2')
    formula = 'INVARIANT forall x: put.x enables get.x'
    assert check(model, formula)['results'][0]['values'] == [{'variable': 'x', 'value': '2'}]
    assert 'For x = 2, put.2 enables get.2 is false.' in report(model, formula)
    assert 'get.2 never comes. In the 1 state that remains, all that can happen is: idle.' in report(model, formula)


def test_a_false_exists_lists_the_values_tried():
    words = report(aut('0 a 1', '1 g !1 2', '1 g !2 2'), 'exists x: AF g.x')
    assert 'for each value of x: 1, 2.' in words and 'For x = 1, AF g.1 is false.' in words


def test_a_witness_branches_only_as_far_as_the_reason_does():
    model = aut('0 a 1', '1 b 2', '1 c 3', '1 d 4', '2 e 0', '3 f 0', '4 g 0')
    assert [label for _, label, _ in witness(model, 'EX b and EX EX f')] == ['a', 'b', 'c', 'f']
    assert [label for _, label, _ in witness(model, 'EX e')] == ['a', 'b', 'c', 'd']


def test_the_witness_is_of_the_first_failure():
    assert witness(aut('0 a 1', '1 b 2', '2 c 0'), '-e', 'EF c', '-e', 'AG not b', '-e', 'false') == [(0, 'a', 1), (1, 'b', 2)]


def test_with_a_dash_the_report_makes_way():
    done = run('ebbcheck', '--witness=-', CERTAIN, stdin=PROTOCOL, status=(1,))
    assert done.stdout.startswith('ebblts 1\n') and done.stderr.startswith('fails: ')


def test_an_unknown_verdict_has_no_witness():
    with folder() as here:
        run('ebbcheck', '--witness', here / 'w.lts', stdin='ebblts 1\nend partial 1 states 0 transitions\n', status=(3,))
        assert os.listdir(here) == []


harness.main(globals())
