"""Random transition systems, as a root and edges, and random formulas about them. `random` is a seeded Random."""
from ebblts_writer import breadth_first, count_states
from ebbttl_semantics import parse_label

PLAIN_LABELS = ['a', 'b', 'Ab', 'i', 'exit']
VALUED_LABELS = ['a !1', 'a !2', 'b !1', 'b !3', 'G !1 !2', 'G !2 !2', 'G !Ud !1', 'G !1', 'exit !1', 'exit !3',
                 'G !cons (1, nil)', 'G !cons (2, cons (1, nil))', 'b !nil', 'send(Ud, true)', 'send(1, false)']
REGEXES = ['a', 'a|b', 'a.*', '.', '[ab] !1', '.*1', 'G .*2', 'i|exit', '[^i].*', r'.*\(.*', 'A.']
UNARY = ['not', 'not', 'AG', 'EG', 'AF', 'EF', 'AX', 'EXw', 'AXs', 'EX', 'INVARIANT', 'invariant']
BOOLEAN = ['and', 'or', 'xor', '=>', '<=>']
BINARY = BOOLEAN + ['AU', 'EU', 'AU', 'EU', 'by_frequent_retransmission_of']


def alphabet(random):
    return random.sample(PLAIN_LABELS, 3) + ['i'] + random.sample(VALUED_LABELS, random.choice([0, 2, 5, 8]))


def random_edges(random, sources, states, labels):
    return [(source, random.choice(labels), random.randrange(states))
            for source in sources for _ in range(random.choice([0, 1, 1, 2, 2, 3]))]


def scramble(random, edges):
    """The system rooted at 0, under other state numbers and in another order."""
    names = list(range(1 + max(max(source, target) for source, _, target in edges)))
    random.shuffle(names)
    edges = [(names[source], label, names[target]) for source, label, target in dict.fromkeys(edges)]
    random.shuffle(edges)
    return names[0], edges


def small_system(random):
    states, labels = random.randint(1, 9), alphabet(random)
    first = (0, random.choice(labels), random.randrange(states))
    return scramble(random, [first] + random_edges(random, range(states), states, labels))


def long_system(random):
    """A chain of one label with a few faults. In a ladder, it runs against the breadth-first order, or both ways."""
    length, labels = random.randint(30, 45), alphabet(random)
    usual, other = random.choice(labels), random.choice(labels)
    forwards = [(state, usual, state + 1) for state in range(length)]
    edges = random.choice([
        forwards,
        forwards + [(state + 1, other, state) for state in range(length)],
        [(0, other, state) for state in range(1, length + 1)] + [(b, usual, a) for a, _, b in forwards[1:]],
    ])
    for source in (1, length, random.randrange(length)):
        if random.random() < 0.6:
            edges.append((source, random.choice(labels), random.choice([source, length + 1, random.randrange(length)])))
    if random.random() < 0.3:
        # Edges from the root come in ascending order here, so that the chain runs exactly against the numbering.
        return 0, list(dict.fromkeys(edges))
    return scramble(random, edges)


def system(random):
    return (long_system if random.random() < 0.25 else small_system)(random)


def large_system(random, states):
    """Deep, with a few dead states, which `exit` enters and perhaps, much earlier or later, another edge."""
    edges = [(state, label, min(state + step, states - 1)) for state in range(states)
             for label, step in (('a', 1), (random.choice(['b', 'i', 'a !1']), random.randint(2, 60)))]
    for dead in range(states, states + 3):
        labels = ['exit', 'exit !1'] + random.choice([[], [], ['b'], ['i'], ['G !1']])
        edges += [(random.randrange(states), label, dead) for label in labels]
    edges += [(random.randrange(states // 2, states), label, random.randrange(states)) for label in ('exit !3', 'Ab')]
    return 0, breadth_first(0, edges)


def inflate(random, edges, copies):
    """A bisimilar system, with up to so many copies of each state; both are rooted at 0."""
    return breadth_first(0, [(source * copies + copy, label, target * copies + random.randrange(copies))
                             for source, label, target in edges for copy in range(copies)])


def completion(random, edges, expanded):
    """Another system whose stream begins with the same `expanded` states."""
    known = [edge for edge in edges if edge[0] < expanded]
    states = count_states(known) + random.randint(0, 2)
    labels = alphabet(random)
    first = [] if known else [(0, random.choice(labels), random.randrange(states))]
    return list(dict.fromkeys(known + first + random_edges(random, range(expanded, states), states, labels)))


def pattern(random, value, variables):
    """The value, with some parts left open."""
    if random.random() < (0.6 if variables else 0.3) / len(value):
        return random.choice(['_', *variables, *variables, *variables])
    return (value[0], *(pattern(random, argument, variables) for argument in value[1:]))


def atom(random, labels, variables, words):
    label = random.choice(labels if random.random() < 0.9 else PLAIN_LABELS + VALUED_LABELS)
    kind = 1 if variables and random.random() < 0.7 else random.random()
    if kind < 0.25:
        return (random.choice(words),)
    if kind < 0.32:
        return 'regex', random.choice(REGEXES)
    if kind < 0.4:
        return 'label', label
    if label == 'i':
        return ('i',)
    gate, values = parse_label(label)
    if not values or kind < 0.55:
        return 'event', gate, None
    return 'event', gate, tuple(pattern(random, value, variables) for value in values)


def quantified(random, labels, depth, variables):
    """The body always uses the variable."""
    variable = random.choice('xy')
    variables = (*variables, variable)
    gate, values = parse_label(random.choice([label for label in labels if label in VALUED_LABELS] or VALUED_LABELS))
    patterns = [pattern(random, value, variables) for value in values]
    patterns[random.randrange(len(patterns))] = variable
    use = ('event', gate, tuple(patterns))
    operands = [random.choice([use, (random.choice(UNARY), use)]), formula(random, labels, depth - 1, variables)]
    random.shuffle(operands)
    return random.choice(['forall', 'exists']), variable, (random.choice(BINARY + ['enables', 'ENABLES']), *operands)


def formula(random, labels, depth, variables=()):
    def operands(count):
        return [formula(random, labels, depth - random.randint(1, 2), variables) for _ in range(count)]

    kind = random.random()
    if depth <= 0:
        return atom(random, labels, variables, ['true', 'false', 'i', 'exit', 'deadlock', 'livelock', 'diverges'])
    if kind < 0.42:
        return random.choice(UNARY), *operands(1)
    if kind < 0.72:
        return random.choice(BINARY), *operands(2)
    if kind < 0.8:
        return random.choice(['enables', 'ENABLES']), *operands(random.choice([2, 2, 3]))
    if kind < 0.88:
        return random.choice(['seq', 'seq', 'and', 'or']), *operands(random.randint(1, 3))
    return quantified(random, labels, depth, variables)


def condition(random, labels, depth):
    if depth <= 0:
        return atom(random, labels, (), ['i', 'exit', 'deadlock', 'deadlock', 'deadlock'])
    if random.random() < 0.25:
        return 'not', condition(random, labels, depth - 1)
    return random.choice(BOOLEAN), *(condition(random, labels, depth - random.randint(1, 2)) for _ in range(2))


def plain_invariant(random, labels):
    """An invariant of a Boolean combination of events and `deadlock`; most are of a form that few edges break."""
    body = condition(random, labels, random.randint(0, 2))
    event = atom(random, labels, (), ['exit'])
    return 'INVARIANT', random.choice([body, ('not', body), ('=>', ('deadlock',), body), ('=>', event, body)])
