"""tacheck on our own format and on ECDAR's, as a user calls it."""
import json
from fractions import Fraction

import harness
from commands import SAMPLES, folder, refusal, shell
from harness import run


def automaton(name, body):
    return f'automaton {name}\n' + ''.join(f'  {line.strip()}\n' for line in body.split(';')) + 'end\n'


def result(model, query, *options):
    return json.loads(run('tacheck', '--json', *options, query, stdin=model, status=(0, 1, 3)).stdout)['results'][0]


def verdict(model, query, *options):
    return result(model, query, *options)['verdict']


def ticker(name, bound):
    return automaton(name, f'outputs t; clocks x; location s initial invariant x <= {bound}; s -> s on t when x >= 1 reset x')


def test_a_step_between_whole_times_has_an_exact_date():
    model = automaton('A', 'clocks x, y; location a initial; location b; location c; a -> b when 0 < x < 1 reset y; b -> c when y > 0 and x < 1')
    first, second = (Fraction(step['time']) for step in result(model, 'E<> c')['trace'])
    assert 0 < first < second < 1


def test_fractions_and_parameters_are_exact():
    model = 'parameters p\n' + automaton('A', 'clocks x; location a initial invariant 3 * x <= p')
    assert result(model, 'E<> x >= 1/2', '--set', 'p=1.5')['end_time'] == '1/2'
    assert verdict(model, 'E<> A.x > p / 3', '--set=p=3/2') == 'fails'
    assert '--set p=' in refusal('tacheck', 'E<> a', stdin=model)


def test_large_constants_cost_nothing():
    model = ticker('A', 10 ** 9) + ticker('B', 10 ** 9 + 1).replace('x >= 1', 'x > 0')
    assert verdict(model, 'simulation: A <= B') == verdict(model, 'receptive: A') == 'holds'
    cornered = automaton('C', f'inputs p; clocks x; location a initial; location b invariant x <= {10 ** 9}; a -> b on p reset x')
    assert result(cornered, 'receptive: C')['broken'] == 'game'


def test_a_delay_that_cannot_be_matched_is_shown_and_drawn():
    model = ticker('A', 5) + ticker('B', 3)
    found = result(model, 'simulation: A <= B')
    assert (found['unmatched'], found['end_time']) == ('delay', '4')
    with folder(m_ta=model) as here:
        drawn = shell("tacheck --witness=- 'simulation: A <= B' m.ta | lts2dot", cwd=here)
        assert drawn.returncode == 1 and 'can wait until time 4' in drawn.stdout.replace('\\n', ' ')


def test_simulation_is_finer_than_inclusion_of_traces():
    late = automaton('Late', 'outputs a, b, c; location s initial; location t; s -> t on a; t -> s on b; t -> s on c')
    early = automaton('Early', 'outputs a, b, c; location s initial; location t; location u; s -> t on a; s -> u on a; t -> s on b; u -> s on c')
    assert verdict(late + early, 'simulation: Early <= Late') == 'holds'
    assert verdict(late + early, 'simulation: Late <= Early') == 'fails'


def test_invariants_that_expire_together_do_not_fool_the_rule():
    model = ''.join(automaton(f'A{k}', 'location s initial') + automaton(f'C{k}', 'clocks x; location s initial invariant x <= 1') for k in (1, 2))
    assert verdict(model, 'simulation: A1 || C2 <= C1') == verdict(model, 'simulation: C1 || A2 <= C2') == 'holds'
    found = result(model, 'assume-guarantee: A1 || A2 <= C1 || C2')
    assert (found['verdict'], found['method']) == ('fails', 'direct')


def test_the_rule_applies_to_any_number_of_stations():
    done = shell('sh csma_cd.sh 12 | tacheck --json "assume-guarantee: $(sh csma_cd.sh 12 operands)"', cwd=SAMPLES)
    found = json.loads(done.stdout)['results'][0]
    assert found['method'] == 'rule' and [premiss['statement'].count('||') for premiss in found['premisses']] == [1] * 12
    assert shell('sh csma_cd.sh 4', cwd=SAMPLES).stdout == (SAMPLES / 'csma_cd.ta').read_text()


def test_a_delay_location_may_be_entered_when_nothing_can_happen_there():
    model = automaton('A', 'location a initial; location b delay d when d < 0; location c; a -> b; b -> c')
    assert [verdict(model, query) for query in ('E<> b', 'E<> c', 'E<> b and deadlock')] == ['holds', 'fails', 'holds']


def test_a_loop_that_must_end_is_no_witness():
    model = automaton('A', 'clocks x, y; location a initial invariant y <= 1; location b; a -> a when y = 1 and x < 7 reset y; a -> b')
    assert verdict(model, 'A<> b') == 'holds'
    assert result(model.replace(' and x < 7', ''), 'A<> b')['loop'] is not None


def test_mistakes_have_their_place():
    plain = automaton('A', 'outputs a; clocks x; location s initial; s -> s on a')
    for model, query, place, cause in [
            (plain + plain.replace('A', 'B'), 'E<> true', '<stdin>:8:11', 'A and B both output a'),
            (plain + plain.replace('A', 'B'), 'receptive: A || B', '<stdin>:8:11', 'A and B both output a'),
            (plain.replace('on a', 'on b'), 'E<> s', '<stdin>:5:13', 'not declared'),
            (plain.replace('on a', 'when y > 1'), 'E<> s', '<stdin>:5:15', 'no clock'),
            (plain.replace('on a', ''), 'simulation: A <= A', '<stdin>:5:3', 'internal step'),
            (plain.replace('initial', 'initial stops x'), 'E<> s', '<stdin>:4:28', 'powercheck'),
            (plain.replace('initial', 'initial invariant x > 0'), 'E<> s', '<stdin>:4:32', 'cannot start'),
            (plain, 'simulation: A <= Aa', '<formula>:1:18', 'did you mean A'),
            (plain, 'AG s', '<formula>:1:1', 'A[] for AG'),
            (plain, 'Pr[<=10](<> s)', '<formula>:1:1', 'statistical'),
            (plain, 'refinement: A <= A // A', '<formula>:1:20', 'quotient')]:
        said = refusal('tacheck', query, stdin=model)
        assert said.startswith(place + ': error') and cause in said, said


def test_files_of_queries_in_both_styles():
    with folder(m_ta=ticker('A', 2), ours_q='let below(n) = x <= n;\nsafe.1: A[] below(1 + 1);\nreceptive: A;\nreceptive: receptive: A',
                theirs_q='/* two\nlines */\nA[] x <= 2 // so\n\nE<> x > 2\n') as here:
        report = json.loads(run('tacheck', '--json', '-f', 'ours.q', '-f', 'theirs.q', 'm.ta', cwd=here, status=(1,)).stdout)
        assert [(r['name'], r['verdict']) for r in report['results']] == [
            ('safe.1', 'holds'), (None, 'holds'), ('receptive', 'holds'), (None, 'holds'), (None, 'fails')]


def test_an_ecdar_folder_with_its_queries_and_the_place_of_an_error():
    def component(name, guard):
        return json.dumps({'name': name, 'declarations': 'clock x;', 'locations': [{'id': 'L', 'type': 'INITIAL'}],
                           'edges': [{'sourceLocation': 'L', 'targetLocation': 'L', 'status': 'OUTPUT', 'sync': 'o', 'guard': guard}]}).replace('>', '\\u003e')
    with folder(Queries_json='[{"query": "refinement: A <= B"}, {"query": "refinement: B <= A"}]') as here:
        (here / 'Components').mkdir()
        (here / 'Components/A.json').write_text(component('A', 'x > 2'))
        (here / 'Components/B.json').write_text(component('B', 'x > 1'))
        assert [r['verdict'] for r in json.loads(run('tacheck', '--json', here, status=(1,)).stdout)['results']] == ['holds', 'fails']
        (here / 'Components/B.json').write_text(text := component('B', 'x > nope'))
        assert f'B.json:1:{text.index("nope") + 1}: error: there is no name nope' in refusal('tacheck', here)


def test_no_memory_is_no_verdict():
    model = (SAMPLES / 'fischer.xml').read_text().replace('N = 4', 'N = 12')
    assert verdict(model, 'A[] not deadlock', '--max-memory=30M') == 'unknown'


def test_implications_group_to_the_right_and_chains_are_not_taken_as_in_c():
    run('tacheck', 'A[] false => true => false', SAMPLES / 'bridge.xml')
    assert 'write a < b and b < c' in run('tacheck', 'A[] 0 <= queue.length <= 1', SAMPLES / 'bridge.xml').stderr
    assert 'write a < b and b < c' in refusal('tacheck', '--set=timeout=1,latency=3', 'E<> 1 < x < 2', SAMPLES / 'stop_and_wait.ta')


def test_abs_evaluates_its_argument_once():
    model = (SAMPLES / 'bridge.xml').read_text().replace('void join(', 'int calls; int next() { return -(++calls); } void join(')
    run('tacheck', 'A[] calls <= 1', '-', stdin=model.replace('move_up()</label>', 'move_up(), calls = 0, abs(next())</label>'))


def test_an_event_named_i_is_no_internal_step():
    model = 'automaton A\noutputs i\nlocation a initial\nlocation b\na -> b on i\nend\n'
    assert json.loads(run('tacheck', '--json', 'E<> b', '-', stdin=model).stdout)['results'][0]['trace'][0]['label'] == 'I'


WAITER = automaton('A', 'clocks x; location a initial invariant x <= 2; location b; location c; a -> b reset x; a -> c when x > 2')


def test_a_premiss_that_never_holds_gets_a_warning():
    for query, premiss in [('A[] c imply b', 'c'), ('A[] a and x > 2 => b', 'a and x > 2'), ('A[] not (a or b) imply a', 'not (a or b)'),
                           ('A[] a and x == 2 imply not b', None), ('A[] b and x > 7 imply b', None), ('A[] not c or b', None), ('E<> c imply b', None)]:
        done = run('tacheck', query, stdin=WAITER)
        assert f'{premiss} never holds' in done.stderr if premiss else not done.stderr, (query, done.stderr)
    run('tacheck', '--strict', 'A[] c imply b', stdin=WAITER, status=(2,))


def test_no_step_is_blamed_for_a_delay():
    for query, marked in ('A[] not b', True), ('A[] b imply x <= 5', False):
        assert (' offending' in run('tacheck', '--witness=-', query, stdin=WAITER, status=(1,)).stdout) == marked


def test_a_single_equals_sign_is_explained():
    for query in 'E<> x = 2', 'E<> b and x = 2', 'E<> (x = 2) and b':
        assert '== compares' in refusal('tacheck', query, stdin=WAITER)


harness.main(globals())
