"""Runs of a network with exact values, and fWLTL on them, by the definitions.

A formula is a condition, or ('G' or 'F', f), ('U', f, g), ('freeze', variable, source, f), or 'not', 'and', 'or', '=>' or 'xor'
of formulas. A point is a site and the values, the time among them.
"""
from fractions import Fraction

from linear_automata import RELATIONS, comparisons, format_condition


def format_formula(formula):
    kind, *parts = formula
    if kind in ('compare', 'at'):
        return f'({format_condition(formula)})'
    if kind == 'freeze':
        return f'(freeze {parts[0]} = {parts[1]}: {format_formula(parts[2])})'
    return f'({kind} {format_formula(parts[0])})' if len(parts) == 1 else '(' + f' {kind} '.join(map(format_formula, parts)) + ')'


def holds(network, formula, points, k=0, frozen=None):
    if formula is None:
        return True
    kind, *parts = formula
    site, values = points[k]
    frozen = frozen or {}

    def at(part, j=k):
        return holds(network, part, points, j, frozen)

    later = range(k, len(points))
    return {
        'compare': lambda: RELATIONS[parts[1]](sum(factor * (values | frozen)[name] for name, factor in parts[0].items()), parts[2]),
        'at': lambda: network.is_at(site, *parts),
        'not': lambda: not at(parts[0]),
        'and': lambda: at(parts[0]) and at(parts[1]),
        'or': lambda: at(parts[0]) or at(parts[1]),
        '=>': lambda: not at(parts[0]) or at(parts[1]),
        'xor': lambda: at(parts[0]) != at(parts[1]),
        'G': lambda: all(at(parts[0], j) for j in later),
        'F': lambda: any(at(parts[0], j) for j in later),
        'U': lambda: any(at(parts[1], j) and all(at(parts[0], i) for i in range(k, j)) for j in later),
        'freeze': lambda: holds(network, parts[2], points, k, frozen | {parts[0]: values[parts[1]]}),
    }[kind]()


class Runs:
    def __init__(self, network, bound):
        self.network, self.bound = network, bound

    def all_true(self, conditions, point):
        return all(holds(self.network, condition, [point]) for condition in conditions)

    def is_state(self, point):
        return self.all_true([place.invariant for place in self.network.places(point[0])], point)

    def starts(self):
        zero = {name: Fraction(0) for name in (*self.network.variables(), 'time')}
        return [(site, zero) for site in self.network.starts() if self.is_state((site, zero))]

    def later(self, point, delay):
        rates = self.network.rates(point[0])
        return point[0], {name: value + delay * rates.get(name, 0) for name, value in point[1].items()}

    def steps(self, point):
        moves = [(event, (target, point[1] | dict.fromkeys(resets, 0))) for event, guards, resets, target in self.network.moves(point[0])
                 if self.all_true(guards, point)]
        return [move for move in moves if self.is_state(move[1])]

    def delays(self, point, *special):
        """Those at which some comparison changes, and one between each two, as far as time may pass."""
        site, values = point
        rates, places = self.network.rates(site), self.network.places(site)
        watched = [(condition, ()) for place in places for condition in (place.invariant, place.when)]
        for _, guards, resets, target in self.network.moves(site):
            watched += [(guard, ()) for guard in guards] + [(place.invariant, resets) for place in self.network.places(target)]
        roots = {Fraction(0), self.bound - values['time'], *special}
        for condition, resets in watched:
            for _, factors, _, constant in comparisons(condition):
                kept = {name: factor for name, factor in factors.items() if name not in resets}
                if slope := sum(factor * rates.get(name, 0) for name, factor in kept.items()):
                    roots.add(Fraction(constant - sum(factor * values[name] for name, factor in kept.items())) / slope)
        roots = sorted(root for root in roots if root >= 0)
        moments = [moment for root, after in zip(roots, roots[1:] + [roots[-1] + 2]) for moment in (root, (root + after) / 2)]
        states = [self.later(point, moment) for moment in moments]
        allowed = 0
        while allowed < len(states) and self.is_state(states[allowed]) and all(
                any(self.all_true([place.when], state) for state in states[allowed:]) for place in places):
            allowed += 1
        return moments[:max(allowed, 1)]

    def is_complete(self, point):
        """Whether a run may end in this state."""
        delays = self.delays(point)
        return (point[1]['time'] == self.bound and delays[-1] > 0) or not any(self.steps(self.later(point, delay)) for delay in delays)

    def random_run(self, random):
        """The points and the last state; or None, if it has too many steps."""
        points = [random.choice(self.starts())]
        for _ in range(40):
            point = points[-1]
            special = [Fraction(random.randint(0, 12), random.choice((1, 2, 3, 4))) for _ in range(2)]
            states = [self.later(point, delay) for delay in self.delays(point, *special) if point[1]['time'] + delay <= self.bound]
            steps = [after for state in states for _, after in self.steps(state)]
            if steps and random.random() < 0.8:
                points.append(random.choice(steps))
            elif ends := [state for state in states if self.is_complete(state)]:
                return points, random.choice(ends)
        return None

    def replay(self, points, labels, end):
        assert points[0] in self.starts(), 'it does not start in an initial state'
        for point, label, following in zip(points, [*labels, None], [*points[1:], end]):
            delay = following[1]['time'] - point[1]['time']
            assert delay in self.delays(point, delay) and following[1]['time'] <= self.bound, f'the delay {delay} is not allowed'
            if following is end:
                assert end == self.later(point, delay), 'the last state is wrong'
            else:
                assert (None if label == 'i' else label, following) in self.steps(self.later(point, delay)), f'{label} is no step'
