"""Seeded random automata with parameters, weights, delays and clocks that stop, and their plain semantics.

A condition is None (true), ('compare', {variable: factor}, relation, constant), ('at', automaton, location),
('not', c), ('and', c, d) or ('or', c, d).
"""
import operator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product

from automata_random import Edge, random_condition

RELATIONS = {'<': operator.lt, '<=': operator.le, '=': operator.eq, '!=': operator.ne, '>=': operator.ge, '>': operator.gt}


@dataclass
class Place:
    invariant: tuple = None
    delay: str = None
    when: tuple = None
    rates: dict = field(default_factory=dict)
    stops: tuple = ()


@dataclass
class Machine:
    name: str
    inputs: tuple
    outputs: tuple
    clocks: tuple
    places: list
    edges: list
    initial: tuple = (0,)


def format_sum(factors):
    return ' + '.join(name if factor == 1 else f'({factor}) * {name}' for name, factor in factors.items()) or '0'


def format_condition(condition):
    kind, *parts = condition
    if kind == 'compare':
        return f'{format_sum(parts[0])} {parts[1]} {parts[2]}'
    if kind == 'at':
        return f'{parts[0]}.l{parts[1]}'
    return f'not ({format_condition(parts[0])})' if kind == 'not' else '(' + f' {kind} '.join(map(format_condition, parts)) + ')'


def comparisons(condition):
    if condition and condition[0] == 'compare':
        yield condition
    elif condition and condition[0] != 'at':
        for part in condition[1:]:
            yield from comparisons(part)


@dataclass
class Network:
    machines: list
    parameters: tuple = ()
    weights: tuple = ()

    def text(self):
        lines = [f'{word} {", ".join(names)}' for word, names in (('parameters', self.parameters), ('weights', self.weights)) if names]
        for machine in self.machines:
            lines.append(f'automaton {machine.name}')
            lines += [f'  {word} {", ".join(names)}' for word, names in
                      (('inputs', machine.inputs), ('outputs', machine.outputs), ('clocks', machine.clocks)) if names]
            for k, place in enumerate(machine.places):
                clauses = (('initial', k in machine.initial and ' '), ('invariant', place.invariant and format_condition(place.invariant)),
                           ('delay', place.delay), ('when', place.when and format_condition(place.when)),
                           ('rate', ', '.join(f'{name} = {rate}' for name, rate in place.rates.items())), ('stops', ', '.join(place.stops)))
                lines.append(f'  location l{k}' + ''.join(f' {word} {rest}' for word, rest in clauses if rest))
            for edge in machine.edges:
                clauses = (('on', edge.event), ('when', edge.guard and format_condition(edge.guard)), ('reset', ', '.join(edge.resets)))
                lines.append(f'  l{edge.source} -> l{edge.target}' + ''.join(f' {word} {rest}' for word, rest in clauses if rest))
            lines.append('end')
        return '\n'.join(lines) + '\n'

    def variables(self):
        return [*self.weights, *(name for m in self.machines for name in (*m.clocks, *(p.delay for p in m.places if p.delay)))]

    def events(self):
        return sorted({event for machine in self.machines for event in machine.inputs + machine.outputs})

    def starts(self):
        return list(product(*(machine.initial for machine in self.machines)))

    def places(self, site):
        return [machine.places[k] for machine, k in zip(self.machines, site)]

    def is_at(self, site, name, location):
        return any(machine.name == name and k == location for machine, k in zip(self.machines, site))

    def rates(self, site):
        rates = {clock: 1 for machine in self.machines for clock in machine.clocks} | {'time': 1}
        for place in self.places(site):
            rates |= {clock: 0 for clock in place.stops} | ({place.delay: 1} if place.delay else {})
            rates |= {weight: rates.get(weight, 0) + rate for weight, rate in place.rates.items()}
        return rates

    def moves(self, site):
        """Each is its event, its guards, its resets and its target."""
        def leaving(k, event):
            return [(k, edge) for edge in self.machines[k].edges if (edge.source, edge.event) == (site[k], event)]

        meetings = [(None, (step,)) for k in range(len(site)) for step in leaving(k, None)]
        meetings += [(event, steps) for event in self.events() for steps in
                     product(*(leaving(k, event) for k, m in enumerate(self.machines) if event in m.inputs + m.outputs))]
        for event, steps in meetings:
            taken = dict(steps)
            guards = [guard for k, edge in steps for guard in (edge.guard, self.machines[k].places[site[k]].when)]
            resets = {name for k, edge in steps for name in (*edge.resets, self.machines[k].places[edge.target].delay) if name}
            yield event, guards, resets, tuple(taken[k].target if k in taken else site[k] for k in range(len(site)))


def random_machine(random, name, inputs, outputs, *, parameters=(), weights=(), loops=True, plain=False, starts=1, pace=0):
    """If plain, tacheck takes it. `pace` is the share of steps that must wait for a clock, and reset it."""
    clocks = tuple(f'{name.lower()}{letter}' for letter in 'xy'[:random.choice((1, 1, 2))])
    count = random.randint(2, 3)
    places = [Place(delay=f'{name.lower()}d{k}' if random.random() < 0.25 else None) for k in range(count)]

    def comparison(names, relations=tuple(RELATIONS), least=0):
        factors = {random.choice(names): 1}
        if not plain and random.random() < 0.2:
            factors.setdefault(random.choice(clocks + weights), random.choice((-1, -1, 1, 2)))
        if parameters and random.random() < 0.65:
            return 'compare', factors | {random.choice(parameters): -random.choice((1, 1, 1, 2))}, random.choice(relations), random.choice((0, 0, 1))
        return 'compare', factors, random.choice(relations), random.choice((least, 1, 2, 3, Fraction(3, 2)))

    def edge(source):
        readable = clocks + tuple(p.delay for k, p in enumerate(places) if p.delay and (k == source or not plain))
        guard = random_condition(random, lambda: comparison(readable), 1) if random.random() < 0.65 else None
        resets = {clock for clock in clocks if random.random() < 0.4}
        if random.random() < pace:
            guard, resets = ('and', ('compare', {clocks[0]: 1}, '>=', 1), guard or ('compare', {}, '=', 0)), resets | {clocks[0]}
        return Edge(source, random.randrange(0 if loops else source + 1, count), random.choice((*inputs, *outputs, None)), guard, tuple(sorted(resets)))

    for k, place in enumerate(places):
        if random.random() < 0.5:
            odd = k >= starts and random.random() < 0.25
            place.invariant = random_condition(random, lambda: comparison(clocks), 1) if odd else comparison(clocks, ('<', '<=', '<='), 2)
        if place.delay and random.random() < 0.8:
            place.when = random_condition(random, lambda: comparison((place.delay,)), 1)
        place.rates = {weight: random.choice((1, 2, 5, Fraction(1, 2))) for weight in weights if random.random() < 0.7}
        place.stops = tuple(clock for clock in clocks[pace > 0:] if not plain and random.random() < 0.2)
    edges = [edge(source) for source in range(count - (not loops)) for _ in range(random.randint(1, 2))]
    return Machine(name, inputs, outputs, clocks, places, edges, tuple(range(starts)))


def random_network(random, machines, **options):
    ports = (('A', ('a',), ('b',)), ('B', ('b',), ()))[:machines]
    return Network([random_machine(random, *port, **options) for port in ports], options.get('parameters', ()), options.get('weights', ()))


def random_location(random, network):
    machine = random.choice(network.machines)
    return 'at', machine.name, random.randrange(len(machine.places))
