"""Random well-formed Basic LOTOS specifications, as the syntax trees of lotos_semantics.

Each family is a function of a random.Random. There are few names, so that they often shadow and capture each other.
"""
from collections import namedtuple

from lotos_semantics import EVERY, STOP, Process, Specification

GATES = ('a', 'b', 'c', 'd', 'e')
NAMES = ('p', 'q', 'r')
EXIT = ('exit',)


class Context(namedtuple('Context', 'random gates processes exits')):
    """What a behaviour may use: the gates and processes in scope, and exit."""

    def chance(self, probability):
        return self.random.random() < probability

    def gate(self):
        return self.random.choice(self.gates)

    def action(self):
        return 'i' if self.chance(0.12) else self.gate()

    def some(self, gates, most):
        return tuple(self.random.sample(gates, self.random.randint(1, min(most, len(gates)))))

    def actuals(self, count):
        if count <= len(self.gates) and self.chance(0.7):
            return tuple(self.random.sample(self.gates, count))
        return tuple(self.gate() for _ in range(count))

    def sync(self):
        return EVERY if self.chance(0.1) else () if self.chance(0.2) else self.some(self.gates, 3)

    def binding(self, gates):
        return self._replace(gates=tuple(sorted({*self.gates, *gates})))

    def exiting(self, exits=True):
        return self._replace(exits=exits)

    def defining(self, processes):
        return self._replace(processes=self.processes | {process.name: process for process in processes})


def end(context):
    return EXIT if context.exits and context.chance(0.8) else STOP


def call(context):
    candidates = [process for process in context.processes.values() if context.exits or not process.exits]
    if not candidates:
        return end(context)
    process = context.random.choice(candidates)
    return ('call', process.name, context.actuals(len(process.gates)))


def combine(context, kind, first, second):
    """A term whose top operator is `kind`. The functions `first` and `second` make operands from a context."""
    if kind == 'prefix':
        return (kind, context.action(), first(context))
    if kind == 'hide':
        gates = context.some(GATES, 2)
        return (kind, gates, first(context.binding(gates)))
    if kind in ('choice_over', 'par_over'):
        names = context.some(GATES, 2 if context.chance(0.3) else 1)
        bindings = tuple((name, context.actuals(context.random.randint(1, 4 - len(names)))) for name in names)
        sync = (context.sync(),) if kind == 'par_over' else ()
        return (kind, bindings, *sync, first(context.binding(names)))
    if kind == 'enable':
        return (kind, first(context.exiting()), second(context))
    if kind == 'parallel':
        # One side that cannot exit is enough to keep the whole from exiting.
        sides = [context, context.exiting(context.exits or context.chance(0.3))]
        context.random.shuffle(sides)
        return (kind, context.sync(), first(sides[0]), second(sides[1]))
    return (kind, first(context), second(context))


OPERATORS = {'prefix': 8, 'choice': 5, 'parallel': 3, 'enable': 2, 'disable': 2, 'hide': 2, 'choice_over': 1,
             'par_over': 1}
SEQUENTIAL = {'prefix': 8, 'choice': 8, 'hide': 1, 'choice_over': 1}


def behaviour(context, depth, operators=OPERATORS, unguarded=0.1):
    """`unguarded` is the chance that a leaf has no action of its own before it."""
    if depth == 0 or context.chance(0.1):
        leaf = call(context) if context.chance(0.75 if operators is SEQUENTIAL else 0.5) else end(context)
        return leaf if context.chance(unguarded) else ('prefix', context.action(), leaf)

    def operand(inner):
        return behaviour(inner, depth - 1, operators, unguarded)

    return combine(context, context.random.choices(list(operators), list(operators.values()))[0], operand, operand)


def definitions(context, make_body, nesting):
    """Processes that may call each other, those around them, and their own local ones."""
    headers = [Process(name, context.some(GATES, 3), context.chance(0.5), None, ()) for name in context.some(NAMES, 3)]
    processes = []
    for header in headers:
        inner = context.defining(headers)._replace(gates=header.gates, exits=header.exits)
        local = definitions(inner, make_body, nesting - 1) if nesting and context.chance(0.25) else ()
        processes.append(header._replace(body=make_body(inner.defining(local)), definitions=local))
    return tuple(processes)


def top(random):
    return Context(random, GATES[:random.randint(2, 5)], {}, random.random() < 0.6)


def specification(random, make_root, make_body):
    context = top(random)
    processes = definitions(context, make_body, 2)
    return Specification(context.gates, context.exits, make_root(context.defining(processes)), processes)


def sequential(context):
    return behaviour(context, context.random.randint(1, 2), SEQUENTIAL)


def small(context):
    return behaviour(context, 2)


def component(context):
    """Usually sequential; else one that becomes parallel after its first action, or anything small."""
    if context.chance(0.12):
        return ('prefix', context.action(), network(context, 2))
    if context.chance(0.6):
        return call(context)
    return behaviour(context, 1, OPERATORS if context.chance(0.3) else SEQUENTIAL)


def network(context, width, make_component=component):
    if width == 1:
        return make_component(context)
    if context.chance(0.12):
        return combine(context, 'hide', lambda inner: network(inner, width, make_component), None)
    split = context.random.randint(1, width - 1)
    return combine(context, 'parallel', lambda inner: network(inner, split, make_component),
                   lambda inner: network(inner, width - split, make_component))


def wide(context):
    return network(context, context.random.randint(4, 8))


def surrounded(context, make_core, layers):
    """The core as either operand of `layers` operators, one inside the other."""
    if layers == 0:
        return make_core(context)
    kind = context.random.choice(['prefix', 'enable', 'enable', 'disable', 'disable', 'choice', 'parallel'])
    operands = [lambda inner: surrounded(inner, make_core, layers - 1), component]
    if kind != 'prefix' and context.chance(0.35):
        operands.reverse()
    return combine(context, kind, *operands)


def without_recursion(random):
    context = top(random)
    return Specification(context.gates, context.exits, behaviour(context, random.randint(2, 4)), ())


def any_recursion(random):
    return specification(random, small, small)


def tail_recursion(random):
    return specification(random, small, lambda context: behaviour(context, 3, SEQUENTIAL))


def unguarded_recursion(random):
    operators = random.choice([SEQUENTIAL, OPERATORS])
    return specification(random, call, lambda context: ('choice', behaviour(context, 2, operators, unguarded=0.7),
                                                        sequential(context)))


def definitions_only(random):
    processes = definitions(top(random), small, 2)
    root = processes[0]
    return Specification(root.gates, root.exits, ('call', root.name, root.gates), processes)


def wide_networks(random):
    return specification(random, wide, sequential)


def networks_under_operators(random):
    return specification(random, lambda context: surrounded(context, wide, random.randint(1, 3)), sequential)


def multiway_synchronisation(random):
    """Two-state machines that offer most gates, so that a rendezvous of many is often possible."""
    context = top(random)._replace(gates=GATES[:3])

    def machine(name):
        body = end(context)
        for gate in GATES[:random.randint(2, 3)]:
            body = ('choice', ('prefix', gate, ('call', random.choice(NAMES[:2]), GATES[:3])), body)
        return Process(name, GATES[:3], context.exits, body, ())

    def machines(inner):
        return network(inner, random.randint(4, 8), call)

    processes = (machine('p'), machine('q'))
    body = surrounded(context.defining(processes), machines, random.randint(0, 2))
    return Specification(context.gates, context.exits, body, processes)


def spawning(random):
    """A server starts a child for each request. A client may bound how many are alive at once."""
    context = top(random)._replace(gates=GATES[:3])
    gates = ask, reply, other = context.gates
    child = ('prefix', reply, random.choice([end(context), end(context), behaviour(context, 1)]))
    sides = [child, ('call', 'p', gates if context.chance(0.7) else context.actuals(3))]
    random.shuffle(sides)
    fork = ('parallel', random.choice([(), (), (), (other,), context.sync()]), *sides)
    if context.chance(0.2):
        fork = ('hide', (other,), fork)
    server = ('choice', ('prefix', ask, fork), random.choice([end(context), ('prefix', other, end(context))]))
    client = ('call', 'q', gates)
    for gate in random.choice([(reply, ask), (reply, reply, ask, ask), (reply, other, ask)]):
        client = ('prefix', gate, client)
    processes = (Process('p', gates, context.exits, server, ()),
                 Process('q', gates, context.exits, ('choice', client, end(context)), ()))
    system = ('call', 'p', gates)
    if context.chance(0.7):
        system = ('parallel', (ask, reply), system, ('call', 'q', gates))
    body = surrounded(context, lambda _: system, random.randint(0, 1))
    return Specification(gates, context.exits, body, processes)


FAMILIES = [without_recursion, any_recursion, tail_recursion, unguarded_recursion, definitions_only, wide_networks,
            networks_under_operators, multiway_synchronisation, spawning]
