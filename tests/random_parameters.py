"""paramcheck on seeded random models: without loops against Z3 on the semantics, and with loops against tacheck."""
import json
from fractions import Fraction

import campaign
import smt
from automata_random import random_condition
from harness import run
from linear_automata import RELATIONS, Machine, Place, format_condition, random_location, random_network
from tctl_encoding import TRUE, Encoding, format_formula

PARAMETERS = ('p', 'q')


def random_bound(random):
    return (random.choice(tuple(RELATIONS)), random.choice((*PARAMETERS, 'q', 0, 1, 2))) if random.random() < 0.6 else None


def random_formula(random, network, depth, kinds=('step', 'every', 'EU', 'AW', 'EF', 'AG', 'not', 'and', 'or', '=>', 'xor')):
    if depth == 0:
        clock = ('compare', {random.choice(network.variables()): 1, 'p': -random.randint(0, 1)}, random.choice(tuple(RELATIONS)), random.randint(0, 2))
        return random.choice((TRUE, clock, random_location(random, network), ('not', random_location(random, network)), random_location(random, network)))
    kind = random.choice(kinds)
    parts = [random_formula(random, network, depth - 1), random_formula(random, network, random.randrange(depth))]
    if kind in ('step', 'every'):
        return kind, random.choice([edge.event for machine in network.machines for edge in machine.edges]), random_bound(random), parts[0]
    random.shuffle(parts)
    parts = parts[:1] if kind in ('not', 'EF', 'AG') else parts
    return (kind, random_bound(random), *parts) if kind in ('EU', 'AW', 'EF', 'AG') else (kind, *parts)


def synthesised(network, formula, *options):
    result, = json.loads(run('paramcheck', '--json', *options, formula, '-', stdin=network.text(), status=(0, 1, 3)).stdout)['results']
    if result['example']:
        assert smt.value(result['smtlib'], {name: Fraction(value) for name, value in result['example'].items()}), 'the example is none'
    return result


def valuations(random, count):
    return [{name: Fraction(random.randint(0, 8), 2) for name in PARAMETERS} for _ in range(count)]


def by_z3(random, machines, depth, starts=1):
    network = random_network(random, machines, parameters=PARAMETERS, weights=('w',) * (random.random() < 0.2), loops=False, starts=starts)
    formula = random_formula(random, network, depth, ('step', 'every', 'EU', 'AW', 'EF', 'AG') + ('not', 'or', 'xor') * (depth > 1 and starts == 1))
    if starts > 1 and random.random() < 0.4:
        formula = random.choice(('or', 'xor', '=>')), random_location(random, network), formula

    def compare():
        result = synthesised(network, format_formula(formula))
        assert result['exact'] and (result['verdict'] == 'fails') == (result['smtlib'] == 'false')
        for values in valuations(random, 10):
            assert smt.value_of_words(result['constraint'], values) == smt.value(result['smtlib'], values), 'the two forms differ'
        equal = smt.are_equal(PARAMETERS, result['smtlib'], Encoding(network).at_the_start(formula), seconds=2)
        assert equal is not False, f'{result["constraint"]} is wrong'
        return 'too hard for Z3' if equal is None else 'constant' if result['smtlib'] in ('true', 'false') else 'exact'

    return network, format_formula(formula), compare


def by_tacheck(random, make_formulas):
    network = random_network(random, random.randint(1, 2), parameters=PARAMETERS, plain=True, starts=random.choice((1, 1, 2)))
    goal = random_condition(random, lambda: random_location(random, network), 1)
    formula, query = make_formulas(network, format_condition(goal))
    limit = random.choice((300, 30000, 30000))

    def compare():
        result = synthesised(network, formula, f'--max-work={limit}')
        network.machines.append(Machine('Watch', (), (), ('now',), [Place()], []))
        for values in valuations(random, 6):
            settings = ','.join(f'{name}={value}' for name, value in values.items())
            if not any(all(smt.value_of_words(format_condition(place.invariant), values | dict.fromkeys(network.variables(), 0))
                           for place in network.places(site) if place.invariant) for site in network.starts()):
                truth = False
            else:
                truth = run('tacheck', '--set', settings, query, '-', stdin=network.text(), status=(0, 1)).returncode == 0
            bounds = [smt.value(result[key]['smtlib'], values) for key in ('sufficient', 'necessary')]
            assert bounds[0] <= truth <= bounds[1], f'with {settings} tacheck says {truth}: {result}'
        return 'bounded' if not result['exact'] else 'constant' if result['smtlib'] in ('true', 'false') else 'exact'

    return network, formula, compare


def one_operator(random):
    return by_z3(random, random.randint(1, 2), 1)


def nested_operators(random):
    return by_z3(random, 1, random.choice((2, 2, 3)))


def nested_on_networks(random):
    return by_z3(random, 2, 2)


def several_initial_states(random):
    return by_z3(random, 1, random.randint(1, 2), starts=2)


def reachability_with_loops(random):
    """The nested form is for the backward method alone."""
    def formulas(network, goal):
        relation, limit = random.choice((('>=', 0), ('<=', 'q'), ('>', 2), ('=', 3), ('<', 4)))
        inner = random.choice((goal, f'({goal} and EF true)'))
        if random.random() < 0.5:
            return f'EF{{{relation} {limit}}} {inner}', f'E<> ({goal}) and now {relation.replace("=", "==") if relation == "=" else relation} {limit}'
        return f'AG {inner}', f'A[] {goal}'

    return by_tacheck(random, formulas)


def deadlock_with_loops(random):
    return by_tacheck(random, lambda network, goal: (
        f'AG ({goal} or ' + ' or '.join(f'<{event}> true' for event in ('i', *network.events())) + ')', f'A[] ({goal}) or not deadlock'))


def telling_case(family, random):
    """Most random conditions are true or false outright, so most of those are passed over."""
    while True:
        network, formula, compare = family(random)
        if random.random() < 0.15 or synthesised(network, formula, '--max-work=300')['smtlib'] not in ('true', 'false'):
            return network.text() + formula, compare


campaign.main([one_operator, nested_operators, nested_on_networks, several_initial_states, reachability_with_loops, deadlock_with_loops],
              telling_case, 40, 0.35)
