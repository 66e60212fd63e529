"""The inference rules of ISO 8807, applied to syntax trees as plainly as possible.

A behaviour is one of these tuples. Names are in lower case, and the gate of an internal action is 'i'.

    ('stop',)   ('exit',)   ('prefix', gate, B)   ('call', name, gates)   ('hide', gates, B)
    ('choice', B1, B2)   ('disable', B1, B2)   ('enable', B1, B2)
    ('parallel', sync, B1, B2)              sync is a tuple of gates, or EVERY for ||
    ('choice_over', bindings, B)            bindings is ((gate, gates), ...)
    ('par_over', bindings, sync, B)         one par inside another, the first binding outermost
    ('rename', ((old, new), ...), B)        only in derived terms

An action is (gate, values), and a move is (action, behaviour). lotos_data_semantics adds the rules for values.
"""
import itertools
from collections import namedtuple

Process = namedtuple('Process', 'name gates exits body definitions parameters', defaults=[()])
Specification = namedtuple('Specification', 'gates exits body definitions')

EVERY = '||'
STOP = ('stop',)
INTERNAL = ('i', ())
# Where the interpreter gives up: the moves of a process's body, those of any term, and the tuples in a term.
MOST_PROCESS_MOVES = 100
MOST_MOVES = 2000
LARGEST_TERM = 400


class TooManyMoves(Exception):
    """One state has a great many moves, perhaps infinitely many."""


def is_too_large(term):
    parts = [term]
    for part in parts:
        if len(parts) > LARGEST_TERM:
            return True
        parts += [inner for inner in part if type(inner) is tuple]
    return False


def label(action):
    gate, values = action
    return gate + ''.join(f' !{value}' for value in values)


def renamed_action(mapping, action):
    gate = mapping.get(action[0], action[0])
    return INTERNAL if gate == 'i' else (gate, action[1])


def renamed(mapping, term):
    """Hiding is renaming to i. The one tidying done here: nested renamings merge, so that recursion stays finite."""
    if term[0] == 'rename':
        mapping = mapping | {old: mapping.get(new, new) for old, new in term[1]}
        term = term[2]
    pairs = tuple(sorted((old, new) for old, new in mapping.items() if old != new))
    return ('rename', pairs, term) if pairs else term


def instances(bindings, body):
    names = [name for name, _ in bindings]
    return [renamed(dict(zip(names, gates)), body) for gates in itertools.product(*(gates for _, gates in bindings))]


def synchronises(sync, action):
    gate = action[0]
    return gate == 'exit' or gate != 'i' and (sync == EVERY or gate in sync)


class Semantics:
    """The initial term of a specification, and the moves of any term. In these terms a call has a process's index."""

    def __init__(self, specification):
        self.processes = []
        self.known = {}
        self.solving = False
        self.initial = self.resolved(specification.body, self.declare(specification.definitions, {}))

    def declare(self, definitions, outer):
        first = len(self.processes)
        scope = outer | {process.name: first + offset for offset, process in enumerate(definitions)}
        self.processes += definitions
        for index, process in enumerate(definitions, first):
            body = self.resolved(process.body, self.declare(process.definitions, scope))
            self.processes[index] = process._replace(body=body)
        return scope

    def resolved(self, term, scope):
        match term:
            case ('call', name, gates):
                return ('call', scope[name], gates)
            case ('choice' | 'disable' | 'enable' | 'parallel', *_, left, right):
                return (*term[:-2], self.resolved(left, scope), self.resolved(right, scope))
            case ('prefix' | 'hide' | 'choice_over' | 'par_over', *_, body):
                return (*term[:-1], self.resolved(body, scope))
        return term

    def body(self, index):
        return self.processes[index].body

    def process_moves(self, index):
        """The moves of a process's body: the least solution of the rules, by iteration from no moves at all."""
        if index not in self.known:
            settled = dict(self.known)
            self.known[index] = []
            if not self.solving:
                self.solve(settled)
        return self.known[index]

    def solve(self, settled):
        self.solving = True
        try:
            sizes = None
            while sizes != (sizes := [len(moves) for moves in self.known.values()]):
                for index in [index for index in self.known if index not in settled]:
                    moves = self.known[index] = list(dict.fromkeys(self.derive(self.body(index))))
                    if len(moves) > MOST_PROCESS_MOVES or any(is_too_large(after) for _, after in moves):
                        raise TooManyMoves
        except TooManyMoves:
            self.known = settled
            raise
        finally:
            self.solving = False

    def derive(self, term):
        """The moves of a term, each as often as it can be derived."""
        match term:
            case ('rename', pairs, body):
                mapping = dict(pairs)
                return [(renamed_action(mapping, action), renamed(mapping, after))
                        for action, after in self.derive(body)]
            case ('parallel', sync, left, right):
                return self.derive_parallel(sync, left, right)
            case ('prefix', gate, body):
                return [((gate, ()), body)]
            case ('stop',):
                return []
            case ('exit',):
                return [(('exit', ()), STOP)]
            case ('choice', left, right):
                return self.derive(left) + self.derive(right)
            case ('call', index, gates):
                mapping = dict(zip(self.processes[index].gates, gates))
                return [(renamed_action(mapping, action), renamed(mapping, after))
                        for action, after in self.process_moves(index)]
            case ('enable', left, right):
                return [(INTERNAL, right) if action[0] == 'exit' else (action, ('enable', after, right))
                        for action, after in self.derive(left)]
            case ('disable', left, right):
                return [(action, after if action[0] == 'exit' else ('disable', after, right))
                        for action, after in self.derive(left)] + self.derive(right)
            case ('hide', gates, body):
                return self.derive(renamed(dict.fromkeys(gates, 'i'), body))
            case ('choice_over', bindings, body):
                return [move for instance in instances(bindings, body) for move in self.derive(instance)]
            case ('par_over', ((variable, gates), *rest), sync, body):
                # The later lists and the operator's gates are outside the variable's scope.
                body = ('rename', ((variable, variable + "'"),), body)
                inner = ('par_over', tuple(rest), sync, body) if rest else body
                *others, whole = instances([(variable + "'", gates)], inner)
                for instance in reversed(others):
                    whole = ('parallel', sync, instance, whole)
                return self.derive(whole)
        raise ValueError(f'not a behaviour: {term}')

    def derive_parallel(self, sync, left, right):
        left_moves, right_moves = self.derive(left), self.derive(right)
        moves = [(action, ('parallel', sync, left, after))
                 for action, after in right_moves if not synchronises(sync, action)]
        for action, after in left_moves:
            if synchronises(sync, action):
                moves += [(action, ('parallel', sync, after, partner))
                          for offer, partner in right_moves if offer == action]
            else:
                moves.append((action, ('parallel', sync, after, right)))
            if len(moves) > MOST_MOVES:
                raise TooManyMoves
        return moves


def explore(semantics, most_transitions):
    """The (label, target) pairs of each state, breadth-first from 0. States beyond the limits have no entry."""
    terms, numbers, graph, transitions = [semantics.initial], {semantics.initial: 0}, {}, 0
    for state, term in enumerate(terms):
        if transitions > most_transitions or is_too_large(term):
            break
        graph[state] = set()
        for action, after in semantics.derive(term):
            target = numbers.setdefault(after, len(terms))
            if target == len(terms):
                terms.append(after)
            graph[state].add((label(action), target))
        transitions += len(graph[state])
    return graph
