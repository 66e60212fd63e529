"""Time Petri nets by their definitions: runs with rational times, the graph of regions, CTL on it, and state classes."""
from collections import Counter, namedtuple
from fractions import Fraction
from math import floor, inf

# The arcs are Counters by place. `high` may be inf.
Transition = namedtuple('Transition', 'name low low_open high high_open inputs outputs reads inhibitors')
Net = namedtuple('Net', 'places marking transitions')


class TooLarge(Exception):
    pass


def is_timed(net):
    return any((t.low, t.low_open, t.high) != (0, False, inf) for t in net.transitions)


def enabled(t, marking):
    return (all(marking[p] >= n for arcs in (t.inputs, t.reads) for p, n in arcs.items())
            and all(marking[p] < n for p, n in t.inhibitors.items()))


def fire_marking(net, marking, fired):
    """The new marking, and for each transition None (disabled), 'kept' or 'new'."""
    between = tuple(n - fired.inputs[p] for p, n in enumerate(marking))
    after = tuple(n + fired.outputs[p] for p, n in enumerate(between))
    return after, [None if not enabled(t, after) else
                   'kept' if t is not fired and enabled(t, marking) and enabled(t, between) else 'new' for t in net.transitions]


def start(net):
    return net.marking, tuple(Fraction(0) if enabled(t, net.marking) else None for t in net.transitions)


def wait(net, state, delay):
    """None if some transition would miss its upper bound."""
    clocks = tuple(None if c is None else c + delay for c in state[1])
    late = any(c is not None and (c > t.high or (c == t.high and t.high_open)) for t, c in zip(net.transitions, clocks))
    return None if late else (state[0], clocks)


def fire(net, state, index):
    """None if it cannot fire now."""
    t, clock = net.transitions[index], state[1][index]
    if clock is None or clock < t.low or (clock == t.low and t.low_open):
        return None
    marking, fates = fire_marking(net, state[0], t)
    return marking, tuple({None: None, 'new': Fraction(0), 'kept': c}[fate] for fate, c in zip(fates, state[1]))


def largest(t):
    return t.low if t.high == inf else t.high


def region_of(net, state):
    """The region, as one state in it."""
    near = [c is not None and c <= largest(t) for t, c in zip(net.transitions, state[1])]
    fractions = sorted({c % 1 for c, is_near in zip(state[1], near) if is_near} | {0})
    return state[0], tuple(floor(c) + Fraction(fractions.index(c % 1), len(fractions)) if is_near else
                           None if c is None else Fraction(largest(t) + 1) for t, c, is_near in zip(net.transitions, state[1], near))


def next_region(net, region):
    """The one that time leads to, which is the region itself if it never ends; or None."""
    fractions = [c % 1 for t, c in zip(net.transitions, region[1]) if c is not None and c <= largest(t)]
    later = wait(net, region, (1 - max(fractions, default=0)) / (2 if 0 in fractions else Fraction(1)))
    return later and region_of(net, later)


def region_graph(net, most):
    """The successors of each region. It does not go on from a marking with two tokens on a place."""
    timed = is_timed(net)
    graph, queue = {}, [region_of(net, start(net))]
    while queue:
        region = queue.pop()
        if region in graph:
            continue
        if len(graph) > most:
            raise TooLarge
        moves = [fire(net, region, k) for k in range(len(net.transitions))] + [timed and next_region(net, region)]
        graph[region] = {region_of(net, move) for move in moves if move} if max(region[0]) < 2 else set()
        queue += graph[region]
    return graph


def satisfying(net, graph, formula):
    """The regions of which a formula, a tuple with its operator first, is true. Paths are maximal."""
    kind, *parts = formula
    atoms = {'place': lambda m: m[parts[0]] > 0, 'fireable': lambda m: any(enabled(net.transitions[k], m) for k in parts),
             'tokens': lambda m: sum(m[p] for p in parts[1:]) <= parts[0], 'true': lambda m: True,
             'deadlock': lambda m: not any(enabled(t, m) for t in net.transitions)}
    if kind in atoms:
        return {region for region in graph if atoms[kind](region[0])}
    f, g = (satisfying(net, graph, part) for part in (parts[0], parts[-1])) if len(parts) > 1 else [satisfying(net, graph, parts[0])] * 2
    rules = {'not': lambda r, _: r not in f, 'and': lambda r, _: r in f and r in g, 'or': lambda r, _: r in f or r in g,
             '=>': lambda r, _: r not in f or r in g,
             'EX': lambda r, _: graph[r] & f, 'AX': lambda r, _: graph[r] <= f,
             'EF': lambda r, z: r in f or graph[r] & z, 'AF': lambda r, z: r in f or (graph[r] and graph[r] <= z),
             'EG': lambda r, z: r in f and (not graph[r] or graph[r] & z), 'AG': lambda r, z: r in f and graph[r] <= z,
             'EU': lambda r, z: r in g or (r in f and graph[r] & z),
             'AU': lambda r, z: r in g or (r in f and graph[r] and graph[r] <= z)}
    found = set(graph) if kind in ('EG', 'AG') else set()
    while (step := {region for region in graph if rules[kind](region, found)}) != found:
        found = step
    return found


def closed(names, bounds):
    """Floyd and Warshall, on bounds (constant, is not strict) of differences; None if they contradict each other."""
    d = {(a, b): (0, True) if a == b else (inf, False) for a in names for b in names}
    for pair, bound in bounds:
        d[pair] = min(d[pair], bound)
    for k in names:
        for a, b in d:
            d[a, b] = min(d[a, b], (d[a, k][0] + d[k, b][0], d[a, k][1] and d[k, b][1]))
    return None if any(d[a, a] < (0, True) for a in names) else d


def class_graph(net, most):
    """The first class, and each one's successors by name: Berthomieu and Menasche. Variable -1 is the present."""
    def make(marking, fates, kept):
        fresh = [(k, t) for k, t in enumerate(net.transitions) if fates[k] == 'new']
        bounds = [((k, -1), (t.high, not t.high_open)) for k, t in fresh] + [((-1, k), (-t.low, not t.low_open)) for k, t in fresh]
        return marking, frozenset(closed([-1] + [k for k, fate in enumerate(fates) if fate], kept + bounds).items())

    first = make(net.marking, ['new' if enabled(t, net.marking) else None for t in net.transitions], [])
    graph, queue = {}, [first]
    while queue:
        marking, domain = node = queue.pop()
        if node in graph:
            continue
        if len(graph) > most:
            raise TooLarge
        graph[node], names = {}, {a for (a, _), _ in domain}
        for fired in names - {-1}:
            if d := closed(names, [*domain, *(((fired, k), (0, True)) for k in names - {-1})]):
                after, fates = fire_marking(net, marking, net.transitions[fired])
                old = {-1: fired} | {k: k for k, fate in enumerate(fates) if fate == 'kept'}
                graph[node][net.transitions[fired].name] = make(after, fates, [((a, b), d[old[a], old[b]]) for a in old for b in old])
        queue += graph[node].values()
    return first, graph


def random_net(random, timed, weights=False):
    """A few state machines that share some transitions, which is 1-safe; sometimes with a stray arc, which need not be."""
    sizes = [random.randint(2, 3) for _ in range(random.randint(1, 3))]
    machines = [range(sum(sizes[:k]), sum(sizes[:k + 1])) for k in range(len(sizes))]
    places, scale, transitions = range(sum(sizes)), random.choice([1, 1, 1, 2]), []
    for k in range(random.randint(2, 7)):
        inputs, outputs, reads, inhibitors = Counter(), Counter(), Counter(), Counter()
        for machine in random.sample(machines, min(len(machines), random.choice([1, 1, 1, 2]))):
            weight = random.choice([1, 1, 2]) if weights else 1
            inputs[random.choice([machine[0], *machine])] += weight
            outputs[random.choice(machine)] += weight
        for arcs, chance in (reads, 0.15), (inhibitors, 0.15), (outputs, 0.03), (inputs, 0.03):
            if random.random() < chance:
                arcs[random.choice(places)] += random.choice([1, 1, 1, 2])
        low = random.randint(0, 2) if timed else 0
        high = random.choice([low, low + 1, low + 2, inf]) if timed else inf
        opens = [timed and high > low and random.random() < 0.25 for _ in range(2)]
        transitions.append(Transition(f't{k}', low * scale, opens[0], high * scale, opens[1] or high == inf, inputs, outputs, reads, inhibitors))
    marking = tuple((random.randint(1, 3) if weights else 1) * any(p == machine[0] for machine in machines) for p in places)
    return Net(places, marking, transitions)


def random_formula(random, net, depth):
    if depth == 0 or random.random() < 0.1:
        return random.choice([('place', random.choice(net.places))] * 5 + [
            ('deadlock',), ('true',), ('tokens', random.randint(0, 1), *random.sample(net.places, 2)),
            ('fireable', *random.sample(range(len(net.transitions)), random.randint(1, 2)))])
    kind = random.choice(['not', 'and', 'or', '=>', 'EU', 'AU'] + 2 * ['EF', 'AF', 'EG', 'AG'] + ([] if is_timed(net) else ['EX', 'AX']))
    return kind, *(random_formula(random, net, depth - 1) for _ in range(2 if kind in ('and', 'or', '=>', 'EU', 'AU') else 1))


def format_formula(formula):
    kind, *parts = formula
    if kind in ('place', 'fireable', 'tokens'):
        names = ', '.join(f'{"t" if kind == "fireable" else "p"}{k}' for k in parts[kind == 'tokens':])
        return {'place': names, 'fireable': f'fireable({names})', 'tokens': f'(tokens({names}) <= {parts[0]})'}[kind]
    words = [format_formula(part) for part in parts]
    return f'({" ".join([*words[:-1], kind, *words[-1:]])})'


def format_net(net):
    def arcs(counter, sign):
        return ''.join(f' p{p}{sign}{n}' for p, n in counter.items())
    return ''.join([f'pl p{p} ({n})\n' for p, n in enumerate(net.marking)] + [
        f'tr {t.name} {"[]"[t.low_open]}{t.low},{"w" if t.high == inf else t.high}{"]["[t.high_open]}'
        f'{arcs(t.inputs, "*")}{arcs(t.reads, "?")}{arcs(t.inhibitors, "?-")} ->{arcs(t.outputs, "*")}\n' for t in net.transitions])
