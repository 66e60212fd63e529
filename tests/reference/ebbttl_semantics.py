"""EBBTTL as definition 4 of Takahashi et al. has it: truth at an edge, over the maximal paths that start with it.

Paths are followed forwards from the edge, a level of the unfolded tree at a time. There are no fixed points,
and no temporal operator is the negation of another.

An edge is (source, label, target). A formula is a tuple (operator, operand, ...), with these leaves and binders:
('event', gate, patterns or None), ('label', text), ('regex', text), ('forall' or 'exists', variable, body).
A value is a tuple (name, argument, ...). A pattern is a value in which '_' or a variable, as a string, may be any part.
"""
import re
from collections import defaultdict
from functools import lru_cache

memoised = lru_cache(maxsize=None)

MACROS = {
    'i': lambda: ('label', 'i'),
    'exit': lambda: ('event', 'exit', None),
    'deadlock': lambda: ('and', ('not', ('EX', ('true',))), ('not', ('exit',))),
    'livelock': lambda: ('AG', ('i',)),
    'seq': lambda first, *rest: ('and', first, ('EX', ('seq', *rest))) if rest else first,
    'ENABLES': lambda cause, *effects: ('=>', cause, ('AF', ('or', *effects))),
    'enables': lambda cause, *effects: ('=>', cause, ('EF', ('or', *effects))),
    'by_frequent_retransmission_of': lambda f, g: ('=>', ('EG', ('EF', g)), ('EF', f)),
    'INVARIANT': lambda f: ('AG', f),
    'invariant': lambda f: ('EG', f),
}


def parse_value(tokens):
    value = [tokens.pop(0)]
    if tokens[:1] == ['(']:
        while tokens.pop(0) != ')':
            value.append(parse_value(tokens))
    return tuple(value)


@memoised
def parse_label(label):
    """The gate and the values, in lower case, of `G !1 !cons (1, nil)` or `send(d1, true)`."""
    (gate, *values), *offers = [parse_value(re.findall(r'\w+|[(),]', part)) for part in label.lower().split('!')]
    return gate, values + offers


def match(patterns, values, bound):
    """None, or the (variable, value) pairs at the places of the variables that are not bound."""
    if len(patterns) != len(values):
        return None
    places = []
    for pattern, value in zip(patterns, values):
        if isinstance(pattern, tuple):
            inner = match(pattern[1:], value[1:], bound) if pattern[0].lower() == value[0] else None
            if inner is None:
                return None
            places += inner
        elif pattern not in bound:
            places.append((pattern, value))
        elif bound[pattern] != value:
            return None
    return places


def match_event(event, label, bound):
    _, gate, patterns = event
    its_gate, values = parse_label(label)
    if gate.lower() != its_gate:
        return None
    return [] if patterns is None else match(patterns, values, bound)


def events_in_scope(variable, formula):
    if formula[0] == 'event':
        yield formula
    elif formula[:2] not in (('forall', variable), ('exists', variable)):
        for operand in formula[1:]:
            if isinstance(operand, tuple):
                yield from events_in_scope(variable, operand)


class Model:
    """The part of a transition system that its root reaches."""

    def __init__(self, root, edges):
        self.root = root
        self.leaving = defaultdict(list)
        for edge in edges:
            self.leaving[edge[0]].append(edge)
        self.edges = [edge for level in self.levels(self.leaving[root]) for edge in level]
        self.labels = {label for _, label, _ in self.edges}

    def next(self, edge):
        return self.leaving[edge[2]]

    def levels(self, first, through=lambda edge: True):
        """The edges that first occur at each depth, on paths whose earlier edges all satisfy `through`."""
        level, seen = list(first), set(first)
        while level:
            yield level
            targets = dict.fromkeys(edge[2] for edge in level if through(edge))
            level = [edge for state in targets for edge in self.leaving[state] if edge not in seen]
            seen.update(level)

    def on_paths(self, start, through=lambda edge: True):
        return (edge for level in self.levels([start], through) for edge in level)

    def some_path_keeps(self, start, keep, may_end):
        """A path with more edges than the model repeats one, and so can go on for ever; so can a level that recurs."""
        level, earlier = frozenset(filter(keep, [start])), set()
        while level and level not in earlier and len(earlier) <= len(self.edges):
            if may_end and not all(map(self.next, level)):
                return True
            earlier.add(level)
            level = frozenset(after for edge in level for after in self.next(edge) if keep(after))
        return bool(level)

    def every_path_meets(self, start, prefix, goal):
        """`waiting` holds the last edges of the paths of one length that have not met the goal yet."""
        waiting, earlier = frozenset([] if goal(start) else [start]), set()
        while waiting and waiting not in earlier and len(earlier) <= len(self.edges):
            if not all(prefix(edge) and self.next(edge) for edge in waiting):
                return False
            earlier.add(waiting)
            waiting = frozenset(after for edge in waiting for after in self.next(edge) if not goal(after))
        return not waiting

    def range_of(self, variable, body):
        """What labels show in the variable's places, where the rest of the event matches; variables match anything."""
        return {value for event in events_in_scope(variable, body) for label in self.labels
                for name, value in match_event(event, label, {}) or [] if name == variable}

    def meaning(self, formula, bound={}):
        """The formula as a predicate on edges."""
        operator, *operands = formula
        if operator in MACROS:
            return self.meaning(MACROS[operator](*operands), bound)
        if operator in ('event', 'label', 'regex'):
            accepts = {'event': lambda label: match_event(formula, label, bound) is not None,
                       'label': lambda label: label == operands[0],
                       'regex': lambda label: re.fullmatch(operands[0], label)}[operator]
            labels = set(filter(accepts, self.labels))
            return lambda edge: edge[1] in labels
        if operator in ('forall', 'exists'):
            variable, body = operands
            instances = [self.meaning(body, {**bound, variable: value}) for value in self.range_of(variable, body)]
            return self.clause('and' if operator == 'forall' else 'or', instances)
        return memoised(self.clause(operator, [self.meaning(operand, bound) for operand in operands]))

    def clause(self, operator, operands):
        f, g, *_ = operands + [None, None]
        return {
            'true': lambda e: True,
            'false': lambda e: False,
            'not': lambda e: not f(e),
            'and': lambda e: all(operand(e) for operand in operands),
            'or': lambda e: any(operand(e) for operand in operands),
            'xor': lambda e: f(e) != g(e),
            '=>': lambda e: not f(e) or g(e),
            '<=>': lambda e: f(e) == g(e),
            'AG': lambda e: all(map(f, self.on_paths(e))),
            'EG': lambda e: self.some_path_keeps(e, f, may_end=True),
            'AF': lambda e: self.every_path_meets(e, lambda edge: True, f),
            'EF': lambda e: any(map(f, self.on_paths(e))),
            'AX': lambda e: all(map(f, self.next(e))),
            'EXw': lambda e: any(map(f, self.next(e))) or not self.next(e),
            'AXs': lambda e: bool(self.next(e)) and all(map(f, self.next(e))),
            'EX': lambda e: any(map(f, self.next(e))),
            'AU': lambda e: self.every_path_meets(e, f, g),
            'EU': lambda e: any(map(g, self.on_paths(e, through=f))),
            'diverges': lambda e: self.some_path_keeps(e, lambda edge: edge[1] == 'i', may_end=False),
        }[operator]

    def verdict(self, formula, mode='all'):
        truths = map(self.meaning(formula), self.edges if mode == 'anywhere' else self.leaving[self.root])
        return 'holds' if (all if mode == 'all' else any)(truths) else 'fails'
