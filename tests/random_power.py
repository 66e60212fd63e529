"""powercheck on seeded random models: its runs replay in the plain semantics, and random runs break nothing that it says."""
import json
from fractions import Fraction

import campaign
from harness import run
from linear_automata import RELATIONS, random_location, random_network
from power_semantics import Runs, format_formula, holds

RANDOM_RUNS = 25


def random_comparison(random, network, frozen):
    sources = dict(frozen) | {name: name for name in ('time', *network.weights)}
    first = random.choice([*frozen, *frozen, *sources])
    factors = {first: 1}
    alike = [name for name in sources if name != first and (sources[name] == sources[first] or random.random() < 0.15)]
    if alike and random.random() < 0.7:
        factors[random.choice(alike)] = random.choice((-1, -1, -1, -2))
    return 'compare', factors, random.choice(('<', '<=', '>=', '>', *RELATIONS)), random.choice((-3, -1, 0, 1, 2, 4, 9))


def random_formula(random, network, depth, frozen=None):
    frozen = frozen or {}
    if depth == 0 or random.random() < 0.1:
        return random_location(random, network) if random.random() < 0.45 else random_comparison(random, network, frozen)
    kind = random.choice(('G', 'G', 'F', 'F', 'U', 'freeze', 'freeze', 'freeze', 'not', 'and', 'or', '=>', 'xor'))
    if kind == 'freeze':
        name, source = f'v{len(frozen)}', random.choice(('time', 'time', *network.weights, *network.variables()))
        return kind, name, source, random_formula(random, network, depth - (len(frozen) > 1), frozen | {name: source})
    return kind, *(random_formula(random, network, depth - 1, frozen) for _ in range(1 if kind in ('G', 'F', 'not') else 2))


def response(random, network):
    """The shape of a budget, under any two operators."""
    frozen = {'x': 'time', 'u': 'energy'}
    limits = ('and', random_comparison(random, network, frozen), ('compare', {'energy': 1, 'u': -1}, random.choice(('<=', '>')), random.randint(1, 12)))
    inner = (random.choice('FG'), (random.choice(('and', '=>')), random_location(random, network), limits))
    return random.choice('FG'), ('freeze', 'x', 'time', ('freeze', 'u', 'energy', (random.choice(('and', '=>')), random_location(random, network), inner)))


def point_of(network, state):
    return (tuple(int(state['locations'][machine.name][1:]) for machine in network.machines),
            {name: Fraction(value) for name, value in state['values'].items()} | {'time': Fraction(state['time'])})


def replayed(runs, result):
    points, end = [point_of(runs.network, state) for state in result['points']], point_of(runs.network, result['end'])
    runs.replay(points, [step['label'] for step in result.get('trace', ())], end)
    return points, end


def checked(runs, *arguments):
    return json.loads(run('powercheck', '--json', '--max-work=300000', f'--time-bound={runs.bound}', *arguments, '-',
                          stdin=runs.network.text(), status=(0, 1, 3)).stdout)['results']


def random_runs(runs, random):
    return filter(None, (runs.random_run(random) for _ in range(RANDOM_RUNS)))


def new_runs(random, pace):
    network = random_network(random, random.randint(1, 2), weights=('energy', 'heat')[:random.choice((1, 1, 2))], pace=pace, starts=random.choice((1, 1, 2)))
    return Runs(network, random.choice((2, 3, 4, Fraction(9, 2))))


def formula_case(random, pace, make_formula):
    runs = new_runs(random, pace)
    formula = make_formula(runs.network)

    def compare():
        result, = checked(runs, format_formula(formula))
        if result['verdict'] == 'fails':
            points, end = replayed(runs, result)
            assert runs.is_complete(end), 'the run is not complete'
            assert not holds(runs.network, formula, points), 'the run does not break the formula'
            return 'exact'
        for points, _ in random_runs(runs, random) if result['verdict'] == 'holds' else ():
            assert holds(runs.network, formula, points), f'this run breaks it: {points}'
        return 'bounded' if result['verdict'] == 'holds' else 'unknown'

    return f'{runs.network.text()}{format_formula(formula)} until {runs.bound}', compare


def any_formula(random):
    return formula_case(random, 1, lambda network: random_formula(random, network, random.randint(2, 4)))


def budgets(random):
    return formula_case(random, 1, lambda network: response(random, network))


def cycles_that_take_no_time(random):
    return formula_case(random, 0.5, lambda network: random_formula(random, network, 3))


def extremes(random):
    runs = new_runs(random, 0.8)

    def compare():
        results = checked(runs, '--max=energy', '--min=energy')
        finals = [end[1]['energy'] for _, end in random_runs(runs, random) if end[1]['time'] == runs.bound]
        for result, sign in zip(results, (1, -1)):
            if result['value'] is None:
                assert not finals or 'limit' in result['reason']
                return 'unknown'
            value = Fraction(result['value'])
            assert all(sign * final < sign * value or (final == value and result['reached']) for final in finals)
            if result['reached']:
                _, (_, values) = replayed(runs, result)
                assert (values['time'], values['energy']) == (runs.bound, value)
        return 'exact'

    return f'{runs.network.text()}until {runs.bound}', compare


campaign.main([any_formula, budgets, cycles_that_take_no_time, extremes], lambda family, random: family(random), 100, 0.5)
