"""Equivalences and preorders of transition systems, each straight from its definition.

A bisimilarity or simulation is the greatest set of pairs that meets its transfer condition; traces come from the
subset construction. Only `signature_classes`, which is for larger systems, refines a partition.
"""
from functools import lru_cache

BISIMILARITIES = ('strong', 'branching', 'divbranching', 'weak')
TRACE_EQUIVALENCES = ('trace', 'weak-trace')
EQUIVALENCES = BISIMILARITIES + TRACE_EQUIVALENCES
SIMULATIONS = ('simulation', 'weak-simulation')
SEE_INTERNAL_STEPS = ('strong', 'trace', 'simulation')


def closure(starts, successors):
    seen = set(starts)
    stack = list(seen)
    while stack:
        for state in successors(stack.pop()):
            if state not in seen:
                seen.add(state)
                stack.append(state)
    return frozenset(seen)


class System:
    """The part of a transition system that its root reaches."""

    def __init__(self, root, edges):
        leaving = {}
        for source, label, target in dict.fromkeys(edges):
            leaving.setdefault(source, []).append((label, target))
        self.root = root
        self.states = sorted(closure([root], lambda state: (target for _, target in leaving.get(state, []))))
        self.moves = {state: leaving.get(state, []) for state in self.states}
        self.labels = sorted({label for moves in self.moves.values() for label, _ in moves})
        self.size = len(self.states), sum(map(len, self.moves.values()))
        self.step, self.silent, self.weak_step = map(lru_cache(maxsize=None), (self.step, self.silent, self.weak_step))

    def step(self, state, label):
        return frozenset(target for its_label, target in self.moves[state] if its_label == label)

    def silent(self, state):
        """Where any number of internal steps lead."""
        return closure([state], lambda source: self.step(source, 'i'))

    def weak_step(self, state, label):
        if label == 'i':
            return self.silent(state)
        return frozenset(end for before in self.silent(state) for after in self.step(before, label)
                         for end in self.silent(after))

    def diverges(self, state, within=lambda state: True):
        """Whether an endless run of internal steps starts here and stays `within`."""
        level, earlier = frozenset(filter(within, [state])), set()
        while level and level not in earlier and len(earlier) <= len(self.states):
            earlier.add(level)
            level = frozenset(target for source in level for target in self.step(source, 'i') if within(target))
        return bool(level)

    def start(self, weak):
        return self.silent(self.root) if weak else frozenset([self.root])

    def after(self, states, label, weak):
        return frozenset().union(*((self.weak_step if weak else self.step)(state, label) for state in states))

    def reached_by(self, trace, weak):
        states = self.start(weak)
        for label in trace:
            states = self.after(states, label, weak)
        return states


# The transfer conditions: state t of `b` answers every move of state s of `a`.

def answers_strongly(a, s, b, t, related):
    return all(any(related(s1, t1) for t1 in b.step(t, label)) for label, s1 in a.moves[s])


def answers_weakly(a, s, b, t, related):
    return all(any(related(s1, t1) for t1 in b.weak_step(t, label)) for label, s1 in a.moves[s])


def answers_branching(a, s, b, t, related):
    return all(label == 'i' and related(s1, t)
               or any(related(s, t1) and related(s1, t2) for t1 in b.silent(t) for t2 in b.step(t1, label))
               for label, s1 in a.moves[s])


def answers_divergence_too(a, s, b, t, related):
    """Every endless internal run from s has a state related to one that t reaches by one or more internal steps.

    Unlike the form that speaks of runs within one class, this is monotone in the relation, as a fixed point needs.
    """
    if not answers_branching(a, s, b, t, related):
        return False
    later = b.after(b.step(t, 'i'), 'i', weak=True)
    return not a.diverges(s, within=lambda s1: not any(related(s1, t1) for t1 in later))


TRANSFER = {'strong': answers_strongly, 'branching': answers_branching, 'divbranching': answers_divergence_too,
            'weak': answers_weakly, 'simulation': answers_strongly, 'weak-simulation': answers_weakly}


def greatest(relation, left, right):
    """All the related pairs of a state of `left` and a state of `right`."""
    answers, pairs = TRANSFER[relation], {(s, t) for s in left.states for t in right.states}

    def stays(s, t):
        return answers(left, s, right, t, lambda x, y: (x, y) in pairs) and (
            relation in SIMULATIONS or answers(right, t, left, s, lambda y, x: (x, y) in pairs))

    while True:
        before = len(pairs)
        for pair in sorted(pairs, reverse=True):
            if not stays(*pair):
                pairs.remove(pair)
        if len(pairs) == before:
            return pairs


def alphabet(weak, *systems):
    return sorted({label for system in systems for label in system.labels if not (weak and label == 'i')})


def shortest_difference(left, right, weak, inclusion=False):
    """A shortest trace of one side only (with `inclusion`, of the left only), or None."""
    labels, first = alphabet(weak, left, right), (left.start(weak), right.start(weak))
    queue, traces = [first], {first: []}
    for here in queue:
        for label in labels:
            there = ours, theirs = left.after(here[0], label, weak), right.after(here[1], label, weak)
            if ours and not theirs or theirs and not ours and not inclusion:
                return traces[here] + [label]
            if ours and there not in traces:
                traces[there] = traces[here] + [label]
                queue.append(there)
    return None


def holds(relation, left, right, preorder=False):
    """`preorder` turns a trace equivalence into inclusion; the simulations are preorders anyway."""
    if relation in TRACE_EQUIVALENCES:
        return shortest_difference(left, right, relation == 'weak-trace', preorder) is None
    return (left.root, right.root) in greatest(relation, left, right)


def count_classes(relation, system):
    pairs = greatest(relation, system, system)
    return len({frozenset(t for t in system.states if (s, t) in pairs) for s in system.states})


def determinise(system, weak):
    labels, queue, edges = alphabet(weak, system), [system.start(weak)], []
    numbers = {queue[0]: 0}
    for states in queue:
        for label in labels:
            targets = system.after(states, label, weak)
            if targets and targets not in numbers:
                numbers[targets] = len(queue)
                queue.append(targets)
            if targets:
                edges.append((numbers[states], label, numbers[targets]))
    return System(0, edges)


def signature_classes(relation, system):
    """The class of each state under strong, branching or divbranching, refined a round at a time."""
    block = dict.fromkeys(system.states, 0)
    while True:
        inert = {state: [] if relation == 'strong' else [t for t in system.step(state, 'i') if block[t] == its_block]
                 for state, its_block in block.items()}
        sources, havers = reverse(inert), {}
        for state, moves in system.moves.items():
            for label, target in moves:
                if label != 'i' or target not in inert[state]:
                    havers.setdefault((label, block[target]), []).append(state)
        signatures = {state: [] for state in block}
        for move, states in havers.items():
            for state in closure(states, sources.get):
                signatures[state].append(move)
        if relation == 'divbranching':
            for state in endless(inert, sources):
                signatures[state].append('diverges')
        numbers = {}
        refined = {state: numbers.setdefault((block[state], *signatures[state]), len(numbers)) for state in block}
        if len(numbers) == len(set(block.values())):
            return block
        block = refined


def endless(targets, sources):
    """The states that are left when those with no step to a remaining state have been struck out."""
    remaining = {state: len(its_targets) for state, its_targets in targets.items()}
    struck = [state for state, count in remaining.items() if not count]
    for state in struck:
        for source in sources[state]:
            remaining[source] -= 1
            if not remaining[source]:
                struck.append(source)
    return set(targets) - set(struck)


def quotient_size(relation, system):
    """States and transitions. Inert steps go, but divbranching keeps one loop on a class where they are endless."""
    block = signature_classes(relation, system)
    edges = {(block[state], label, block[target]) for state, moves in system.moves.items() for label, target in moves
             if relation == 'strong' or label != 'i' or block[state] != block[target]}
    if relation == 'divbranching':
        inert = {state: [t for t in system.step(state, 'i') if block[t] == block[state]] for state in block}
        edges |= {(block[state], 'i', block[state]) for state in endless(inert, reverse(inert))}
    return len(set(block.values())), len(edges)


def reverse(targets):
    sources = {state: [] for state in targets}
    for state, its_targets in targets.items():
        for target in its_targets:
            sources[target].append(state)
    return sources
