"""Seeded random timed automata, and their text in the .ta format and in UPPAAL's XML.

A condition is None (true), ('bound', clock, other or None, relation, constant), ('not', c), ('and', c, d) or ('or', c, d).
A query may also have ('at', automaton, location), ('deadlock',) and ('count', n).
"""
from dataclasses import dataclass, field, replace
from typing import Optional
from xml.sax.saxutils import escape


@dataclass(frozen=True)
class Edge:
    source: int
    target: int
    event: Optional[str]
    guard: Optional[tuple] = None
    resets: tuple = ()
    sends: bool = False  # on a channel
    counts: bool = False  # count = (count + 1) % 3


@dataclass
class Automaton:
    name: str
    inputs: tuple
    outputs: tuple
    clocks: tuple
    invariants: list
    edges: list
    initial: tuple = (0,)
    marks: dict = field(default_factory=dict)  # urgent or committed, by location


def random_bound(random, clocks, relations=('<', '<=', '==', '>=', '>'), differences=False):
    clock = random.choice(clocks)
    other = random.choice(clocks) if differences and random.random() < 0.5 else clock
    return 'bound', clock, None if other == clock else other, random.choice(relations), random.choice((0, 1, 1, 2, 2, 3))


def random_condition(random, atom, depth=2):
    if depth == 0 or random.random() < 0.6:
        return atom()
    kind = random.choice(('and', 'and', 'or', 'not'))
    return (kind, *(random_condition(random, atom, depth - 1) for _ in range(1 if kind == 'not' else 2)))


def random_invariant(random, clocks, first):
    if random.random() < 0.15 and not first:
        return random_condition(random, lambda: random_bound(random, clocks), 1)
    return 'bound', random.choice(clocks), None, random.choice(('<', '<=', '<=')), random.randint(1, 3)


def random_automaton(random, name, inputs, outputs, *, clocks=1, internal=False, differences=False, stopping=0.4, starts=1):
    names = tuple(f'{name.lower()}{letter}' for letter in 'xyz'[:clocks])
    count = random.randint(1, 3)
    events = [*inputs, *outputs] + [None] * internal

    def edge(source):
        guard = random_condition(random, lambda: random_bound(random, names, differences=differences))
        return Edge(source, random.randrange(count), random.choice(events), guard if random.random() < 0.6 else None,
                    tuple(clock for clock in names if random.random() < 0.45))

    initial = tuple(range(min(starts, count)))
    return Automaton(name, tuple(inputs), tuple(outputs), names,
                     [random_invariant(random, names, k in initial) if random.random() < stopping else None for k in range(count)],
                     [edge(source) for source in range(count) for _ in range(random.randint(1, 3))], initial)


def renamed(condition, names):
    return tuple(renamed(part, names) for part in condition) if isinstance(condition, tuple) else names.get(condition, condition)


def variant(random, automaton, name, changes):
    """A copy that is often, but not always, more liberal."""
    names = {clock: name.lower() + clock[-1] for clock in automaton.clocks}
    clocks = tuple(names.values())
    edges = [replace(edge, guard=renamed(edge.guard, names), resets=renamed(edge.resets, names)) for edge in automaton.edges if edge.event]
    invariants = [renamed(invariant, names) for invariant in automaton.invariants]
    for _ in range(changes if edges else 0):
        k, change = random.randrange(len(edges)), random.randrange(5)
        if change == 0:
            invariants[edges[k].source] = None
        elif change == 1:
            edges[k] = replace(edges[k], guard=None)
        elif change == 2:
            edges.insert(0, replace(edges[k], target=random.randrange(len(invariants)), resets=random.choice(((), clocks))))
        elif change == 3:
            edges[k] = replace(edges[k], guard=random_bound(random, clocks))
        else:
            edges.append(replace(edges[k], source=random.randrange(len(invariants)), guard=random_bound(random, clocks)))
    return replace(automaton, name=name, clocks=clocks, invariants=invariants, edges=edges)


def made_deterministic(automaton, events, total):
    """Each of the events keeps one edge from a location; if total, there is a loop for where that is not possible."""
    edges = [edge for edge in automaton.edges if edge.event not in events]
    for source in range(len(automaton.invariants)):
        for event in events:
            kept = [edge for edge in automaton.edges if (edge.source, edge.event) == (source, event)][:1]
            if total and kept and automaton.invariants[kept[0].target]:
                kept = [replace(kept[0], resets=automaton.clocks)]
            edges += kept
            if total and (not kept or kept[0].guard):
                edges.append(Edge(source, source, event, ('not', kept[0].guard) if kept else None))
    return replace(automaton, edges=edges)


def format_condition(condition, owners=None):
    kind, *parts = condition
    if kind == 'bound':
        clocks = [f'{owners[clock]}.{clock}' if owners else clock for clock in parts[:2] if clock]
        return f'{" - ".join(clocks)} {parts[2]} {parts[3]}'
    if kind == 'not':
        return f'not ({format_condition(parts[0], owners)})'
    if kind in ('and', 'or'):
        return '(' + f' {kind} '.join(format_condition(part, owners) for part in parts) + ')'
    return f'{parts[0]}.l{parts[1]}' if kind == 'at' else f'count == {parts[0]}' if kind == 'count' else kind


def format_ta(automata):
    lines = []
    for automaton in automata:
        lines.append(f'automaton {automaton.name}')
        lines += [f'  {word} {", ".join(names)}' for word, names in
                  (('inputs', automaton.inputs), ('outputs', automaton.outputs), ('clocks', automaton.clocks)) if names]
        lines += [f'  location l{k}' + ' initial' * (k in automaton.initial) + (f' invariant {format_condition(invariant)}' if invariant else '')
                  for k, invariant in enumerate(automaton.invariants)]
        lines += [f'  l{edge.source} -> l{edge.target}' + (f' on {edge.event}' if edge.event else '')
                  + (f' when {format_condition(edge.guard)}' if edge.guard else '') + (f' reset {", ".join(edge.resets)}' if edge.resets else '')
                  for edge in automaton.edges]
        lines.append('end')
    return '\n'.join(lines) + '\n'


def format_xml(automata):
    """Channel a is plain, b a broadcast, and u urgent."""
    def label(kind, text):
        return f'<label kind="{kind}">{escape(text)}</label>' if text else ''

    lines = ['<nta><declaration>chan a; broadcast chan b; urgent chan u; int[0, 2] count;</declaration>']
    for automaton in automata:
        lines.append(f'<template><name>{automaton.name}</name><declaration>clock {", ".join(automaton.clocks)};</declaration>')
        lines += [f'<location id="i{k}"><name>l{k}</name>{label("invariant", invariant and format_condition(invariant))}'
                  + (f'<{automaton.marks[k]}/>' if k in automaton.marks else '') + '</location>' for k, invariant in enumerate(automaton.invariants)]
        lines.append('<init ref="i0"/>')
        lines += [f'<transition><source ref="i{edge.source}"/><target ref="i{edge.target}"/>'
                  + label('guard', edge.guard and format_condition(edge.guard)) + label('synchronisation', edge.event and edge.event + '?!'[edge.sends])
                  + label('assignment', ', '.join([f'{clock} = 0' for clock in edge.resets] + ['count = (count + 1) % 3'] * edge.counts))
                  + '</transition>' for edge in automaton.edges]
        lines.append('</template>')
    return '\n'.join(lines) + f'\n<system>system {", ".join(automaton.name for automaton in automata)};</system></nta>\n'
