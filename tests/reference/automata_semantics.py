"""Timed automata by the book: states with rational clocks, and an explicit graph with one such state for each region."""
import operator
from collections import namedtuple
from fractions import Fraction
from itertools import combinations, product
from math import floor

RELATIONS = {'<': operator.lt, '<=': operator.le, '==': operator.eq, '>=': operator.ge, '>': operator.gt}
State = namedtuple('State', 'locations clocks count')
Graph = namedtuple('Graph', 'states initial steps delay')


class TooLarge(Exception):
    pass


def bounds_in(condition):
    if condition and condition[0] == 'bound':
        yield condition
    elif condition and condition[0] in ('and', 'or', 'not'):
        for part in condition[1:]:
            yield from bounds_in(part)


class Network:
    """All that declare an event take it together."""

    def __init__(self, automata, watched=(), completed=False):
        self.automata, self.completed = automata, completed
        self.names = [clock for automaton in automata for clock in automaton.clocks]
        conditions = [*watched, *(c for a in automata for c in a.invariants + [edge.guard for edge in a.edges])]
        bounds = [bound for condition in conditions for bound in bounds_in(condition)]
        self.largest = [max([0] + [bound[4] for bound in bounds if clock in bound[1:3]]) for clock in self.names]
        self.differences = [bound for bound in bounds if bound[2]]
        self.outputs = {e for a in automata for e in a.outputs if not completed or any(edge.event == e for edge in a.edges)}
        self.inputs = {e for a in automata for e in a.inputs} - self.outputs

    def holds(self, condition, state, dead=None):
        kind, *parts = condition or ('true',)
        if kind == 'bound':
            values = [state.clocks[self.names.index(clock)] if clock else 0 for clock in parts[:2]]
            return RELATIONS[parts[2]](values[0] - values[1], parts[3])
        if kind in ('and', 'or', 'not'):
            values = [self.holds(part, state, dead) for part in parts]
            return all(values) if kind == 'and' else any(values) if kind == 'or' else not values[0]
        if kind == 'at':
            return state.locations[[a.name for a in self.automata].index(parts[0])] == parts[1]
        return dead if kind == 'deadlock' else state.count == parts[0] if kind == 'count' else True

    def allowed(self, state):
        return all(self.holds(a.invariants[k], state) for a, k in zip(self.automata, state.locations))

    def may_wait(self, state):
        return True

    def initial(self):
        return [State(locations, (Fraction(0),) * len(self.names), 0) for locations in product(*(a.initial for a in self.automata))]

    def options(self, state, k):
        return [(k, edge) for edge in self.automata[k].edges if edge.source == state.locations[k] and self.holds(edge.guard, state)]

    def taken(self, state, parts):
        locations, resets = list(state.locations), {clock for _, edge in parts for clock in edge.resets}
        for k, edge in parts:
            locations[k] = edge.target
        return State(tuple(locations), tuple(Fraction(0) if name in resets else value for name, value in zip(self.names, state.clocks)),
                     (state.count + sum(edge.counts for _, edge in parts)) % 3)

    def meetings(self, state):
        options = [self.options(state, k) for k in range(len(self.automata))]
        yield from ((None, [part]) for own in options for part in own if part[1].event is None)
        for event in sorted(self.inputs | self.outputs):
            choices = []
            for automaton, own in zip(self.automata, options):
                ways = [part for part in own if part[1].event == event and self.allowed(self.taken(state, [part]))]
                if ways or (event in automaton.outputs if self.completed else event in automaton.inputs + automaton.outputs):
                    choices.append(ways)
            yield from ((event, parts) for parts in product(*choices))

    def steps(self, state):
        steps = [(event, self.taken(state, parts)) for event, parts in self.meetings(state)]
        return [(event, after) for event, after in steps if self.allowed(after)]

    def region(self, state):
        near = [value for value, most in zip(state.clocks, self.largest) if value <= most]
        fractions = sorted({value % 1 for value in near} | {0})
        return (state.locations, state.count, tuple(self.holds(bound, state) for bound in self.differences),
                tuple((floor(value), fractions.index(value % 1)) if value <= most else None for value, most in zip(state.clocks, self.largest)))

    def to_next_region(self, state):
        near = [value % 1 for value, most in zip(state.clocks, self.largest) if value <= most]
        return (1 - max(near)) / (2 if 0 in near else 1) if near else 1

    def wait(self, state, delay):
        """None if that is not allowed."""
        while delay > 0:
            step = min(delay, self.to_next_region(state))
            state, delay = state._replace(clocks=tuple(value + step for value in state.clocks)), delay - step
            if not self.may_wait(state) or not self.allowed(state):
                return None
        return state


class Channels(Network):
    """UPPAAL's way, for the channels of format_xml."""

    def marked(self, state, *marks):
        return {k for k, a in enumerate(self.automata) if a.marks.get(state.locations[k]) in marks}

    def offers(self, state):
        options = [self.options(state, k) for k in range(len(self.automata))]
        for k, edge in (part for own in options for part in own):
            hearers = [[part for part in own if part[0] != k and part[1].event == edge.event and not part[1].sends] for own in options]
            if edge.event is None:
                yield None, [(k, edge)]
            elif edge.sends and edge.event == 'b':
                yield from (('b', [(k, edge), *others]) for others in product(*(ways for ways in hearers if ways)))
            elif edge.sends:
                yield from ((edge.event, [(k, edge), part]) for ways in hearers for part in ways)

    def meetings(self, state):
        committed = self.marked(state, 'committed')
        return [(event, parts) for event, parts in self.offers(state) if not committed or committed & {k for k, _ in parts}]

    def may_wait(self, state):
        return not self.marked(state, 'committed', 'urgent') and all(event != 'u' for event, _ in self.offers(state))


def explore(initial, key, steps, delayed, limit):
    states, numbers = [], {}

    def number(state):
        if numbers.setdefault(key(state), len(states)) == len(states):
            states.append(state)
        if len(states) > limit:
            raise TooLarge
        return numbers[key(state)]

    graph = Graph(states, [number(state) for state in initial], [], [])
    for state in states:
        graph.steps.append([(label, number(after)) for label, after in steps(state)])
        later = delayed(state)
        graph.delay.append(None if later is None else number(later))
    return graph


def region_graph(network, limit=1500):
    return explore(network.initial(), network.region, network.steps, lambda s: network.wait(s, network.to_next_region(s)), limit)


def greatest(everything, keeps):
    kept = set(everything)
    while gone := {k for k in kept if not keeps(k, kept)}:
        kept -= gone
    return kept


def successors(graph, k):
    return [after for _, after in graph.steps[k]] + [graph.delay[k]] * (graph.delay[k] is not None)


def satisfying(network, graph, condition):
    dead = greatest(range(len(graph.states)), lambda k, kept: not graph.steps[k] and (graph.delay[k] is None or graph.delay[k] in kept))
    return {k for k, state in enumerate(graph.states) if network.holds(condition, state, k in dead)}


def always(graph, inside):
    return greatest(inside, lambda k, kept: not successors(graph, k) or any(after in kept for after in successors(graph, k)))


def temporal_verdict(network, graph, kind, first, second=None):
    true, everything = satisfying(network, graph, first), set(range(len(graph.states)))
    if kind == '-->':
        return not true & always(graph, everything - satisfying(network, graph, second))
    found = true if kind[0] == 'E' else everything - true
    found = found if kind in ('E<>', 'A[]') else always(graph, found) & set(graph.initial)
    return bool(found) == (kind[0] == 'E')


def can_answer(left, right, limit=2500):
    """Timed simulation; between completed networks, the alternating kind."""
    both = Network(left.automata + right.automata)

    def joined(pair):
        return State(pair[0].locations + pair[1].locations, pair[0].clocks + pair[1].clocks, 0)

    def challenges(pair):
        for side, (own, other) in enumerate(((left, right), (right, left))):
            for k, (event, after) in enumerate(own.steps(pair[side])):
                if side == (left.completed and event in own.inputs):
                    answers = [a for e, a in other.steps(pair[1 - side]) if e == event] if event in other.inputs | other.outputs else [pair[1 - side]]
                    yield (side, k), [(answer, after) if side else (after, answer) for answer in answers]
        delay = both.to_next_region(joined(pair))
        if left.wait(pair[0], delay):
            yield 'delay', [(left.wait(pair[0], delay), later) for later in [right.wait(pair[1], delay)] if later]

    starts = list(product(left.initial(), right.initial()))
    graph = explore(starts, lambda pair: both.region(joined(pair)), lambda pair: [(c, a) for c, answers in challenges(pair) for a in answers], lambda _: None, limit)
    asked = [{challenge for challenge, _ in challenges(pair)} for pair in graph.states]
    related = greatest(range(len(asked)), lambda k, kept: asked[k] == {challenge for challenge, after in graph.steps[k] if after in kept})
    return all(any(k in related for pair, k in zip(starts, graph.initial) if pair[0] == start) for start in left.initial())


def is_deterministic(automaton):
    graph = region_graph(Network([automaton], completed=True))
    return not any(a[0] == b[0] for steps in graph.steps for a, b in combinations(steps, 2))


def is_consistent(automaton):
    network = Network([automaton], completed=True)
    graph = region_graph(network)
    good = greatest(range(len(graph.states)), lambda k, kept: all(a in kept for e, a in graph.steps[k] if e in network.inputs)
                    and (graph.delay[k] in kept or any(a in kept for e, a in graph.steps[k] if e not in network.inputs)))
    return is_deterministic(automaton) and set(graph.initial) <= good


def ticking_graph(network, limit):
    """Its states have one more clock, which a step 'tick' resets once it is 1."""
    timed = Network(network.automata)
    timed.names, timed.largest = network.names + ['tick'], network.largest + [1]
    return explore(timed.initial(), timed.region,
                   lambda s: timed.steps(s) + [('tick', s._replace(clocks=(*s.clocks[:-1], Fraction(0))))] * (s.clocks[-1] >= 1),
                   lambda s: timed.wait(s, timed.to_next_region(s)), limit)


def wins_game(network, graph):
    """A delay is no step of the automaton, but it may not idle for ever in one region without a tick."""
    everything = winning = set(range(len(graph.states)))
    while True:
        nearer = set()
        while True:
            def keeps(k, safe):
                return (all(after in safe for event, after in graph.steps[k] if event in network.inputs)
                        and (graph.delay[k] != k and graph.delay[k] in safe
                             or any(after in (winning if event == 'tick' else nearer) for event, after in graph.steps[k] if event not in network.inputs)))
            if (found := greatest(everything, keeps)) == nearer:
                break
            nearer = found
        if nearer == winning:
            return set(graph.initial) <= winning
        winning = nearer


def components(graph):
    """For each state, the least state that it can reach and be reached from."""
    reached = []
    for start in range(len(graph.states)):
        seen, stack = {start}, [start]
        while stack:
            fresh = set(successors(graph, stack.pop())) - seen
            seen |= fresh
            stack += fresh
        reached.append(seen)
    return [min(other for other in seen if k in reached[other]) for k, seen in enumerate(reached)]


def receptiveness(network):
    """What is broken: 'game', 'cycles' or None."""
    graph, ticking = region_graph(network, 400), ticking_graph(network, 700)
    if not wins_game(network, ticking):
        return 'game'
    own, timed = components(graph), components(ticking)
    component_of = {network.region(state): own[k] for k, state in enumerate(graph.states)}
    diverging = {component_of[network.region(state._replace(clocks=state.clocks[:-1]))] for k, state in enumerate(ticking.states)
                 if any(event == 'tick' and timed[after] == timed[k] for event, after in ticking.steps[k])}
    busy = {own[k] for k, steps in enumerate(graph.steps) for event, after in steps if event in network.outputs and own[after] == own[k]}
    return 'cycles' if busy - diverging else None


def replay(network, result):
    """The states in which the trace of a result can end."""
    known = network.inputs | network.outputs
    states, now = set(network.initial()), Fraction(0)
    for step in result['trace'] + [{'time': result['end_time']}]:
        time = Fraction(step['time'])
        assert time >= now
        states, now = {network.wait(state, time - now) for state in states} - {None}, time
        if step.get('label') in known or 'label' in step and not network.completed:
            states = {after for state in states for event, after in network.steps(state) if (event or 'i') == step['label']}
        assert states, f'{step} is not possible'
    return states
