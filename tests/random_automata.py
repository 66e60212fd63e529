"""tacheck against explicit graphs of regions, with every trace replayed."""
import json
from dataclasses import replace

import automata_random as make
import automata_semantics as plain
import campaign
from harness import run


def results(text, queries):
    return json.loads(run('tacheck', '--json', *(f'-e{query}' for query in queries), stdin=text, status=(0, 1)).stdout)['results']


def agree(result, expected):
    assert result['verdict'] == ('holds' if expected else 'fails'), f'{result["formula"]}: {result["verdict"]}'


def temporal(random, automata, text, kind=plain.Network, differences=False):
    owners = {clock: automaton.name for automaton in automata for clock in automaton.clocks}

    def atom():
        automaton = random.choice(automata)
        return random.choice([('at', automaton.name, random.randrange(len(automaton.invariants)))] * 3
                             + [make.random_bound(random, list(owners), differences=differences)] * 2
                             + [('deadlock',)] + [('count', random.randrange(3))] * (kind is plain.Channels))

    queries = [(word, *(make.random_condition(random, atom) for _ in range(1 + (word == '-->')))) for word in ('E<>', 'A[]', 'E[]', 'A<>', '-->') * 2]
    queries.append(('A[]', ('not', ('deadlock',))))
    texts = [f'{word} {make.format_condition(parts[0], owners)}' if word != '-->' else ' --> '.join(make.format_condition(part, owners) for part in parts)
             for word, *parts in queries]

    def compare():
        network = kind(automata, [part for query in queries for part in query[1:]])
        graph = plain.region_graph(network)
        for query, result in zip(queries, results(text, texts)):
            agree(result, plain.temporal_verdict(network, graph, *query))
            assert ('trace' in result) == ((result['verdict'] == 'holds') == (query[0][0] == 'E'))
            if 'trace' in result:
                ends = plain.replay(network, result)
                assert any(network.holds(query[-1], end, dead) == (query[0][0] == 'E') for end in ends for dead in (False, True)), result
        return 'exact' if len(graph.states) > 5 else 'trivial'
    return text + '\n'.join(texts), compare


def queries_on_compositions(random):
    automata = [make.random_automaton(random, 'A', 'b', 'a', internal=True, starts=random.randint(1, 2)),
                make.random_automaton(random, 'B', 'ac', 'b', clocks=random.randint(1, 2), internal=True)]
    return temporal(random, automata, make.format_ta(automata))


def queries_with_differences_of_clocks(random):
    automata = [make.random_automaton(random, 'A', '', 'a', clocks=3, differences=True)]
    return temporal(random, automata, make.format_ta(automata), differences=True)


def queries_on_channels(random):
    def process(name):
        automaton = make.random_automaton(random, name, 'aabbu', '', internal=True)
        edges = [replace(edge, sends=random.random() < 0.5, counts=random.random() < 0.3,
                         guard=('count', random.randrange(3)) if edge.event == 'u' else edge.guard) for edge in automaton.edges]
        return replace(automaton, edges=edges, marks={k: random.choice(('urgent', 'committed')) for k in (1, 2) if random.random() < 0.25})
    automata = [process(name) for name in 'ABC'[:random.randint(2, 3)]]
    return temporal(random, automata, make.format_xml(automata), plain.Channels)


def joined(automata):
    return ' || '.join(automaton.name for automaton in automata)


def simulation(random):
    left = [make.random_automaton(random, 'A', 'b', 'a', internal=random.random() < 0.2, starts=random.randint(1, 2))]
    right = [make.variant(random, left[0], 'C', random.randint(0, 4))]
    if random.random() < 0.4:
        left.append(make.random_automaton(random, 'B', 'a', 'bc'))
    text, query = make.format_ta(left + right), f'simulation: {joined(left)} <= {joined(right)}'

    def compare():
        result, = results(text, [query])
        agree(result, plain.can_answer(plain.Network(left), plain.Network(right)))
        if result['verdict'] == 'fails':
            plain.replay(plain.Network(left), result)
        return 'exact' if result['verdict'] == 'holds' else 'bounded'
    return text + query, compare


def the_rule_never_differs_from_the_direct_check(random):
    ports = random.choice(([('b', 'a'), ('a', 'b')], [('bc', 'a'), ('a', 'b'), ('ab', 'c')]))
    left = [make.random_automaton(random, f'A{k}', *own, stopping=random.choice((0, 0.5))) for k, own in enumerate(ports)]
    right = [make.variant(random, automaton, f'C{k}', random.randint(0, 2)) for k, automaton in enumerate(left)]
    right = [make.made_deterministic(automaton, automaton.inputs, True) if random.random() < 0.7 else automaton for automaton in right]
    text, operands = make.format_ta(left + right), f'{joined(left)} <= {joined(right)}'

    def compare():
        by_rule, direct = results(text, [f'assume-guarantee: {operands}', f'simulation: {operands}'])
        assert by_rule['verdict'] == direct['verdict']
        if by_rule['method'] == 'direct':
            return 'direct'
        return 'exact' if any('||' in premiss['statement'] for premiss in by_rule['premisses']) else 'bounded'
    return text + operands, compare


def receptiveness(random):
    automaton = make.random_automaton(random, 'A', 'b', 'a', clocks=random.randint(1, 2), internal=random.random() < 0.2)
    text = make.format_ta([automaton])

    def compare():
        broken = plain.receptiveness(plain.Network([automaton]))
        result, = results(text, ['receptive: A'])
        assert result.get('broken') == broken, f'{result}, but {broken}'
        agree(result, not broken)
        if broken:
            plain.replay(plain.Network([automaton]), result)
        return 'bounded' if broken else 'exact'
    return text, compare


def alternating_refinement(random):
    left = make.random_automaton(random, 'A', 'b', 'ac')
    right = make.variant(random, left, 'C', random.randint(0, 3))
    left, right = (make.made_deterministic(a, 'abc', False) if random.random() < 0.85 else a for a in (left, right))
    text = make.format_ta([left, right])

    def compare():
        found = results(text, ['determinism: A', 'consistency: A', 'refinement: A <= C'])
        sides = [plain.Network([automaton], completed=True) for automaton in (left, right)]
        fit = sides[1].outputs <= sides[0].outputs and plain.is_consistent(left) and plain.is_consistent(right)
        for result, expected in zip(found, (plain.is_deterministic(left), plain.is_consistent(left), fit and plain.can_answer(*sides))):
            agree(result, expected)
        return 'exact' if fit else 'unfit'
    return text, compare


def make_case(family, random):
    text, compare = family(random)

    def bounded():
        try:
            return compare()
        except plain.TooLarge:
            return 'too large'
    return text, bounded


campaign.main([queries_on_compositions, queries_with_differences_of_clocks, queries_on_channels, simulation,
               the_rule_never_differs_from_the_direct_check, receptiveness, alternating_refinement], make_case, 120, 0.2)
