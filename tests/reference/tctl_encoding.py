"""Parametric TCTL on a network with no loop, put into SMT-LIB word for word, with a quantifier for each delay.

A formula is a condition, or ('step', event, bound, f), ('every', event, bound, f), ('EU' or 'AW', bound, f, g),
('EF' or 'AG', bound, f), or 'not', 'and', 'or', '=>' or 'xor' of formulas. A bound is None, or a relation and a name or number.
"""
from fractions import Fraction
from itertools import count

from linear_automata import format_condition

TRUE = ('compare', {}, '=', 0)


def format_formula(formula):
    def limit(bound):
        return f'{{{bound[0]} {bound[1]}}}' if bound else ''

    kind, *parts = formula
    if kind in ('compare', 'at'):
        return 'true' if formula == TRUE else f'({format_condition(formula)})'
    if kind in ('step', 'every'):
        return ('<{}>' if kind == 'step' else '[{}]').format(parts[0] or 'i') + f'{limit(parts[1])} {format_formula(parts[2])}'
    if kind in ('EU', 'AW'):
        return f'(({format_formula(parts[1])}) {kind}{limit(parts[0])} {format_formula(parts[2])})'
    if kind in ('EF', 'AG'):
        return f'{kind}{limit(parts[0])} {format_formula(parts[1])}'
    return f'not {format_formula(parts[0])}' if kind == 'not' else '(' + f' {kind} '.join(map(format_formula, parts)) + ')'


def number(value):
    value = Fraction(value)
    return f'(- {number(-value)})' if value < 0 else f'(/ {value.numerator}.0 {value.denominator}.0)'


def relation(name, left, right):
    return f'({"distinct" if name == "!=" else name} {left} {right})'


def every(*terms):
    return f'(and true {" ".join(terms)})'


def some(*terms):
    return f'(or false {" ".join(terms)})'


def existential(formula):
    """The formula, or its dual; and whether it is the dual."""
    kind, *parts = formula
    if kind == 'every':
        return ('step', *parts[:2], ('not', parts[2])), True
    if kind == 'AW':
        return ('EU', parts[0], ('not', parts[2]), ('and', ('not', parts[1]), ('not', parts[2]))), True
    if kind in ('EF', 'AG'):
        return ('EU', parts[0], TRUE, parts[1] if kind == 'EF' else ('not', parts[1])), kind == 'AG'
    return formula, False


class Encoding:
    def __init__(self, network):
        self.network, self.fresh = network, count()

    def later(self, site, values, delay):
        rates = self.network.rates(site)
        return {name: f'(+ {value} (* {number(rates[name])} {delay}))' if rates.get(name) else value for name, value in values.items()}

    def exists(self, body):
        delay = f't{next(self.fresh)}'
        return f'(exists (({delay} Real)) (and (>= {delay} 0.0) {body(delay)}))'

    def throughout(self, site, values, delay, body):
        moment = f't{next(self.fresh)}'
        return f'(forall (({moment} Real)) (=> (<= 0.0 {moment} {delay}) {body(self.later(site, values, moment))}))'

    def invariant(self, site, values):
        return every(*(self.holds(place.invariant, site, values) for place in self.network.places(site)))

    def may_wait(self, site, values, delay):
        then = self.later(site, values, delay)
        hopes = [self.exists(lambda more, when=place.when: self.holds(when, site, self.later(site, then, more)))
                 for place in self.network.places(site) if place.when]
        return some(f'(= {delay} 0.0)', every(self.throughout(site, values, delay, lambda at: self.invariant(site, at)), *hopes))

    def steps(self, site, values, afterwards):
        def step(event, guards, resets, target):
            after = values | {name: '0.0' for name in resets}
            return every(*(self.holds(guard, site, values) for guard in guards), self.invariant(target, after), afterwards(event, target, after))

        return some(*(step(*move) for move in self.network.moves(site)))

    def in_time(self, bound, time):
        return relation(bound[0], time, bound[1] if isinstance(bound[1], str) else number(bound[1])) if bound else 'true'

    def until(self, bound, keep, goal, site, values):
        def after(delay):
            then = self.later(site, values, delay)
            return every(self.may_wait(site, values, delay), self.throughout(site, values, delay, lambda at: self.holds(('or', keep, goal), site, at)),
                         some(every(self.holds(goal, site, then), self.in_time(bound, then['time'])),
                              self.steps(site, then, lambda _, target, entered: self.until(bound, keep, goal, target, entered))))

        return self.exists(after)

    def holds(self, formula, site, values):
        if formula is None:
            return 'true'
        (kind, *parts), dual = existential(formula)
        if dual:
            return f'(not {self.holds((kind, *parts), site, values)})'
        if kind == 'compare':
            terms = ' '.join(f'(* {number(factor)} {values.get(name, name)})' for name, factor in parts[0].items())
            return relation(parts[1], f'(+ 0.0 0.0 {terms})', number(parts[2]))
        if kind == 'at':
            return str(self.network.is_at(site, *parts)).lower()
        if kind == 'EU':
            return self.until(*parts, site, values | {'time': '0.0'})
        if kind == 'step':
            return self.exists(lambda delay: every(self.may_wait(site, values, delay), self.in_time(parts[1], delay), self.steps(
                site, self.later(site, values, delay), lambda event, target, after: self.holds(parts[2], target, after) if event == parts[0] else 'false')))
        return f'({kind} {" ".join(self.holds(part, site, values) for part in parts)})'

    def at_the_start(self, formula):
        """With several initial states, a connective at the top must have a location among its operands."""
        zero = {name: '0.0' for name in self.network.variables()}
        formula, dual = (('not', formula), True) if formula[0] in ('not', 'or', 'xor', '=>') else existential(formula)
        possible = some(*(every(self.invariant(site, zero), self.holds(formula, site, zero)) for site in self.network.starts()))
        return every(some(*(self.invariant(site, zero) for site in self.network.starts())), f'(not {possible})' if dual else possible)
