"""paramcheck, as a user calls it."""
import json
from xml.etree import ElementTree

import harness
import smt
from commands import SAMPLES, folder, refusal
from harness import run

WINDOW = '''parameters p, q
automaton A
  outputs go
  clocks x
  location before initial invariant x <= p
  location after
  before -> after on go when x >= q
end
'''

COUNTER = '''parameters p
automaton A
  clocks x, y
  location counting initial invariant x <= 1
  location hit
  counting -> counting when x = 1 reset x
  counting -> hit when x = 0 and y = p
end
'''

IMITATOR = '''(* a (* nested *) comment *)
var x, y : clock; n : int; p : parameter; TWO = 2 : constant;
automaton a
actions: go;
loc start: invariant x <= TWO stop{y}
  when x = TWO & n < 3 do {x := 0, n := n + 1} goto start;
  when n = 3 sync go goto hurry;
urgent loc hurry: invariant True
  when x + y = p goto goal;
accepting loc goal: invariant True
end
init := { discrete = loc[a] := start, ; continuous = & x = 0 & y = 5; }
end
'''


def result(formula, model=WINDOW, *options):
    return json.loads(run('paramcheck', '--json', *options, formula, '-', stdin=model, status=(0, 1, 3)).stdout)['results'][0]


def condition(*arguments):
    return result(*arguments)['constraint']


def test_the_papers_result():
    found = result('[press] [release]{< q1} ((<press> true) EU{>= q2} (<shortsingleclick> true))', (SAMPLES / 'click.ta').read_text())
    assert found['constraint'] == 'p1 > 0 and p2 > 0 and q1 > 0 => q2 < p3 and p4 < p3'


def test_every_comparison_is_a_time_bound():
    expected = {'< 2': 'q < 2 and q <= p', '<= 2': 'q <= 2 and q <= p', '= 2': 'p >= 2 and q <= 2', '> 2': 'p > 2 and q <= p',
                '≥ 1.5': 'p >= 3/2 and q <= p', '> q, < q + 1': 'q < p', '!= q': 'q < p'}
    assert {bound: condition(f'<go>{{{bound}}} true') for bound in expected} == expected


def test_the_shorter_of_a_condition_and_its_negation_is_given():
    assert condition('AG (p < 1 or p > 1 or q < 2 or q > 2)') == 'not (p = 1 and q = 2)'
    assert condition('AG (p <= 1 or (p >= 1 and p < 3) or (p < 2 and q > 7))') == 'p < 3'


def test_verdicts_and_statuses():
    assert run('paramcheck', 'AG before or EF after', '-', stdin=WINDOW).stdout.splitlines()[1] == '  Exactly when: true'
    assert 'No values of the parameters' in run('paramcheck', '<go>{< q} true', '-', stdin=WINDOW, status=(1,)).stdout
    assert result('<go>{< q} true')['example'] is None


def test_set_fixes_parameters_and_shows_a_run():
    assert condition('EF after', WINDOW, '--set', 'p=3/2') == 'q <= 3/2'
    broken = result('AG before', WINDOW, '--set=p=2,q=1/2')
    assert (broken['verdict'], [(step['label'], step['time']) for step in broken['trace']]) == ('fails', [('go', '1/2')])


def test_macros_and_bracketed_terms():
    with folder(a_tctl='let soon(f, t) = EF{<= 2 * t} f;\nfirst: soon(after, p / 4) and (p + q) > 1 and -p < 0;') as here:
        found, = json.loads(run('paramcheck', '--json', '-f', here / 'a.tctl', '-', stdin=WINDOW).stdout)['results']
    assert smt.are_equal('pq', found['smtlib'], '(and (<= (* 2 q) p) (> (+ p q) 1))')


def test_at_the_limit_both_bounds_are_named():
    found = result('EF hit', COUNTER, '--max-work=5000')
    assert (found['verdict'], found['exact']) == ('unknown', False) and '--max-work' in found['reason']
    assert [smt.value(found['sufficient']['smtlib'], {'p': p}) for p in (2, 2.5, 1000.5)] == [True, False, False]
    assert [smt.value(found['necessary']['smtlib'], {'p': p}) for p in (2, 2.5, 1000)] == [True, False, True]
    words = run('paramcheck', '--max-work=5000', 'EF hit', '-', stdin=COUNTER, status=(3,)).stdout
    assert '  Sufficient: p = 0 or p = 1' in words and '  Necessary: ' in words
    assert condition('EF{< 3} hit', COUNTER) == 'p = 0 or p = 1 or p = 2'


def test_a_model_without_loops_has_no_limit():
    assert result('AG (before => <go> true)', WINDOW, '--max-work=1')['exact']


def test_the_picture_tells_included_edges_from_excluded_ones():
    with folder() as here:
        run('paramcheck', '--plot', here / 'a.svg', '<go>{< 2} true', '-', stdin=WINDOW)
        picture = ElementTree.parse(here / 'a.svg').getroot()
    edges = [line for line in picture.findall('{*}line') if line.get('stroke-width')]
    assert len(picture.find('{*}polygon').get('points').split()) == 4
    assert sorted(bool(edge.get('stroke-dasharray')) for edge in edges[:-2]) == [False, False, True]
    assert {'p', 'q', '<go>{< 2} true'} <= {text.text for text in picture.findall('{*}text')}
    assert 'fix the others with --set' in refusal('paramcheck', '--plot=a.svg', 'true', SAMPLES / 'click.ta')


def test_bad_formulas_are_refused_with_their_place():
    for formula, message in {
        'before AU after': '1:8: error: this logic has no AU; the paper\'s AU is a weak until, which is written AW',
        'EF{<= p * q} after': '1:7: error: ', 'EF{<= r} after': '1:7: error: ', 'EF{<= x} after': 'x is neither',
        '<og> true': '1:2: error: ', 'EF aftre': 'did you mean after?', 'AF after': 'AF is no operator of this logic',
        'EF{2} after': 'expected a comparison', 'EF x': 'expected a comparison', 'EF after > 1': 'has no value',
    }.items():
        assert message in refusal('paramcheck', formula, '-', stdin=WINDOW), formula
    assert 'which tacheck reads' in refusal('paramcheck', 'true', SAMPLES / 'fischer.xml')


def test_imitators_language():
    with folder(m_imi=IMITATOR, a_imiprop='property := #synth EF(accepting & n = 3);', b_imiprop='property := #synth AGnot(loc[a] = goal);') as here:
        results = json.loads(run('paramcheck', '--json', '-f', 'a.imiprop', '-f', 'b.imiprop', 'm.imi', cwd=here).stdout)['results']
    assert [found['constraint'] for found in results] == ['p >= 5 and p <= 7', 'p > 7 or p < 5']
    assert condition('EF{< 7} goal', IMITATOR) == 'p >= 5 and p < 6'


def test_what_imitator_has_beyond_that_is_refused_by_name():
    for old, new, message in (('n : int', 'n : bool', ':2:23: error: IMITATOR\'s Boolean variables'), ('stop{y}', 'flow{y = 2}', 'flows'),
                              ('n := n + 1', 'n := n / 2', 'division of integers'), ('x := 0,', 'x := 0, y := x,', 'after its update'),
                              ('x + y = p', 'x * y = p', 'not linear'), ('sync go', 'sync stay', 'not among the actions'),
                              ('n < 3', 'm < 3', ':6:18: error: '), ('loc[a] := start,', '', 'no initial location')):
        assert message in refusal('paramcheck', 'true', '-', stdin=IMITATOR.replace(old, new)), new
    with folder(m_imi=IMITATOR, a_imiprop='property := #synth CycleThrough(accepting);') as here:
        assert 'a.imiprop:1:20: error: IMITATOR\'s CycleThrough is not supported' in refusal('paramcheck', '-f', 'a.imiprop', 'm.imi', cwd=here)


def test_a_condition_outside_the_operators_is_asked_of_each_initial_state():
    two = 'automaton A\nlocation a initial\nlocation b initial\nlocation bad\na -> bad\nend\n'
    expected = {'a => AG not bad': 'fails', 'a enables b': 'fails', 'b or AG not b': 'holds', 'EF bad and EF b': 'holds', 'not EF bad': 'fails'}
    assert {formula: result(formula, two)['verdict'] for formula in expected} == expected


def test_an_int_of_imitator_is_whole_and_starts_at_zero():
    for update in 'n := 7/2', 'n := y', 'n := 0.5':
        assert 'n is an int' in refusal('paramcheck', 'true', '-', stdin=IMITATOR.replace('n := n + 1', update))
    assert condition('true', IMITATOR.replace('y = 5', 'y = 5 & p <= n')) == 'p <= 0'


def test_a_vacuous_implication_gets_a_warning():
    assert 'AG after never holds' in refusal('paramcheck', '--strict', 'AG after => x >= 3', '-', stdin=WINDOW)
    assert result('AG (after => x >= q)')['warnings'] == []


def test_other_habits_get_advice():
    for formula, advice in ('E<> after', 'EF for E<>'), ('AG not deadlock', 'tacheck'), ('EF go', '<go> true'), ('before U after', 'f AW g'):
        assert advice in refusal('paramcheck', formula, '-', stdin=WINDOW)
    assert 'the formula comes first' in refusal('paramcheck', SAMPLES / 'click.ta', 'EF pause')
    assert 'goes with -f' in refusal('paramcheck', SAMPLES / 'click.tctl', SAMPLES / 'click.ta')


harness.main(globals())
