"""EBBTTL over fair paths, by brute force, for small systems.

Every set of states is tried as the set that a path visits infinitely often. Those states fix what is on offer, and
taking more edges among them never makes a path less fair, so it is enough to try the path that takes all it may.

A fairness is CHOICE, or a tuple of events (leaves of a formula), which is empty where every path counts.
"""
from itertools import combinations

from ebbttl_printer import show
from ebbttl_random import alphabet, atom, formula, random_edges, scramble
from ebbttl_semantics import Model, memoised

CHOICE = 'choice'


def reached(start, pairs):
    """The states that one or more of the (source, target) pairs lead to from `start`."""
    found, level = set(), {start}
    while level:
        level = {target for source, target in pairs if source in level} - found
        found |= level
    return found


def is_tour(states, edges):
    """Whether a closed walk over the edges, which lie among the states, visits every one of them."""
    start, pairs = min(states), [(source, target) for source, _, target in edges]
    return reached(start, pairs) == states == reached(start, [pair[::-1] for pair in pairs])


class FairModel(Model):
    """Any finite path goes on to a fair or a maximal one, so only the operators that ask for a whole path change."""

    def __init__(self, root, edges, fairness=()):
        super().__init__(root, edges)
        self.fairness = fairness
        self.constraints = ([{edge} for edge in self.edges] if fairness == CHOICE else
                            [set(filter(self.meaning(event), self.edges)) for event in fairness])
        self.tours = memoised(self.tours)

    def is_fair(self, loop):
        """Whether a path that takes just these edges infinitely often is fair."""
        offered = {edge for source, _, _ in loop for edge in self.leaving[source]}
        return all(wanted.isdisjoint(offered) or not wanted.isdisjoint(loop) for wanted in self.constraints)

    def tours(self, allowed):
        """The states of all the fair loops that have only allowed edges."""
        pairs = [(source, target) for source, _, target in allowed]
        around = {source: reached(source, pairs) for source, _ in pairs}
        found = set()
        for group in {frozenset(b for b in around[a] if a in around.get(b, ())) for a in around}:
            for size in range(len(group), 0, -1):
                for states in map(set, combinations(group, size)):
                    if not states <= found:
                        loop = [edge for edge in allowed if edge[0] in states and edge[2] in states]
                        if self.is_fair(loop) and is_tour(states, loop):
                            found |= states
        return found

    def some_path_keeps(self, start, keep, may_end):
        if not self.fairness:
            return super().some_path_keeps(start, keep, may_end)
        endless = self.tours(frozenset(filter(keep, self.edges)))
        return any(keep(edge) and (edge[2] in endless or may_end and not self.next(edge))
                   for edge in self.on_paths(start, through=keep))

    def every_path_meets(self, start, prefix, goal):
        if not self.fairness:
            return super().every_path_meets(start, prefix, goal)

        def waiting(edge):
            return not goal(edge)

        return (all(goal(edge) or prefix(edge) for edge in self.on_paths(start, through=waiting))
                and not self.some_path_keeps(start, waiting, may_end=True))


def fairness_options(random, fairness):
    return ['--fair-choice'] if fairness == CHOICE else [f'--fair={show(random, event)}' for event in fairness]


def random_event(random, model):
    return atom(random, sorted(model.labels), (), ['i', 'exit'])


def random_fairness(random, model):
    return CHOICE if random.random() < 0.3 else tuple(random_event(random, model) for _ in range(random.randint(1, 3)))


def looping_system(random):
    """A small system with many loops and few dead states, so that fairness has something to leave out."""
    states, labels = random.randint(2, 7), alphabet(random)
    edges = [(state, random.choice(labels), random.choice([state + 1, state + 1, random.randrange(states)]))
             for state in range(states)]
    return scramble(random, edges + random_edges(random, range(states), states, labels))


def liveness(random, model):
    """A formula that speaks of whole paths."""
    f, g = (formula(random, sorted(model.labels), random.choice([0, 0, 0, 1, 2])) for _ in range(2))
    event = random_event(random, model)
    body = random.choice([('AF', event), ('AF', f), ('EG', ('not', event)), ('EG', f), ('AU', ('or', f, g), event),
                          ('AU', ('not', f), g), ('ENABLES', f, event), ('diverges',), ('AF', ('AG', f))])
    return random.choice([body, body, ('not', body), ('AG', body), ('EF', body), ('EX', body), ('AF', body)])
