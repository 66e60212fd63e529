"""Random well-sorted Full LOTOS specifications, as the syntax trees of lotos_data_semantics.

Each family is a function of a Context. There are few variable names, so that they often shadow each other.
"""
from collections import namedtuple

import lotos_random
from lotos_random import NAMES
from lotos_semantics import STOP, Process, Specification
from lotos_values import DOMAINS, NATURALS, OPERATIONS

GATES = ('a', 'b', 'c')
VARIABLES = ('x', 'y', 'z')
SORTS = ('bool', 'bool', 'nat', 'nat', 'nat', 'colour', 'pair')


class Context(namedtuple('Context', 'random gates processes exits variables profiles bounded'), lotos_random.Context):
    """`exits` is False or the sorts of the results. `profiles` are the lists of sorts that actions offer.

    If `bounded`, a guard bounds each Nat that may be enumerated, so that --range must make no difference.
    """

    def sorts(self, least, most):
        return tuple(self.random.choices(SORTS, k=self.random.randint(least, most)))

    def named(self, sorts):
        return tuple(zip(self.random.sample(VARIABLES, len(sorts)), sorts))

    def declaring(self, variables):
        return self._replace(variables=self.variables | dict(variables))

    def functionality(self):
        return self.sorts(0, 2) if self.chance(0.4) else False


def top(random, bounded):
    context = Context(random, GATES, {}, False, {}, (), bounded)
    profiles = [context.sorts(1, 2)] * 4 + [context.sorts(0, 3) for _ in range(random.randint(0, 2))]
    return context._replace(profiles=profiles, exits=context.functionality())


def expression(context, sort, depth=2):
    names = [name for name, declared in context.variables.items() if declared == sort]
    if names and context.chance(0.55 if depth else 0.9):
        return ('variable', context.random.choice(names))
    if depth == 0 or context.chance(0.25 if context.variables else 0.8):
        return ('value', context.random.choice(DOMAINS[sort]))
    candidates = [name for name, operation in OPERATIONS.items() if operation.result == sort]
    relevant = [name for name in candidates if OPERATIONS[name].arguments[0] in context.variables.values()]
    name = context.random.choice(relevant or candidates)
    return ('apply', name, *(expression(context, argument, depth - 1) for argument in OPERATIONS[name].arguments))


def expressions(context, variables):
    return tuple(expression(context, sort) for _, sort in variables)


def condition(context):
    if context.variables and context.chance(0.2):
        name, sort = context.random.choice(list(context.variables.items()))
        return ('apply', '=', *context.random.sample([('variable', name), expression(context, sort)], 2))
    return expression(context, 'bool') if context.chance(0.7) else \
        ('apply', 'or', expression(context, 'bool'), expression(context, 'bool'))


def selection(context, variables):
    """A predicate on these new variables, or None."""
    inner = context.declaring(variables)
    naturals = [name for name, sort in variables if sort == 'nat' and context.bounded]
    if not naturals:
        return condition(inner) if context.chance(0.3) else None
    outer = context._replace(variables={name: sort for name, sort in context.variables.items()
                                        if name not in dict(variables)})
    parts = [expression(inner, 'bool')] if context.chance(0.2) else []
    for name in naturals:
        variable, limit = ('variable', name), expression(outer, 'nat')
        parts.append(context.random.choice([
            ('apply', context.random.choice(['lt', '<']), variable, ('value', NATURALS)),
            ('apply', context.random.choice(['gt', '>']), ('value', NATURALS), variable),
            ('apply', context.random.choice(['lt', 'le', '<=']), variable, limit),
            ('apply', context.random.choice(['ge', '>=']), limit, variable)]))
    context.random.shuffle(parts)
    whole = parts.pop()
    for part in parts:
        whole = ('apply', 'and', whole, part)
    return whole


def action(context, make_body, gate=None, receiving=0.55):
    gate = gate or context.action()
    if gate == 'i':
        return ('prefix', gate, make_body(context))
    offers = tuple(('?', name, sort) if context.chance(receiving) else ('!', expression(context, sort))
                   for name, sort in context.named(context.random.choice(context.profiles)))
    variables = [offer[1:] for offer in offers if offer[0] == '?']
    predicate = selection(context, variables) if offers else None
    return ('action', gate, offers, predicate, make_body(context.declaring(variables)))


def end(context):
    if context.exits is False or context.chance(0.1):
        return STOP
    return ('exit_with', tuple(('any', sort) if context.chance(0.4) and not (sort == 'nat' and context.bounded)
                               else expression(context, sort) for sort in context.exits))


def call(context):
    candidates = [process for process in context.processes.values() if process.exits in (False, context.exits)]
    if not candidates:
        return end(context)
    process = context.random.choice(candidates)
    return ('call_with', process.name, context.actuals(len(process.gates)), expressions(context, process.parameters))


def report(context):
    """Shows the variables in scope, so that a wrong value cannot pass unseen."""
    offers = tuple(('!', ('variable', name)) for name in context.variables)
    return ('action', context.gate(), offers, None, end(context))


def combine(context, kind, first, second):
    """A term whose top operator is `kind`. The functions `first` and `second` make operands from a context."""
    if kind == 'action':
        return action(context, first)
    if kind == 'guard':
        return (kind, condition(context), first(context))
    if kind == 'parallel':
        return (kind, context.sync(), first(context), second(context))
    if kind not in ('let', 'choice_of', 'accept'):
        return lotos_random.combine(context, kind, first, second)
    variables = context.named(context.sorts(0 if kind == 'accept' else 1, 2))
    inner = context.declaring(variables)
    if kind == 'accept':
        return (kind, variables, first(context.exiting(tuple(sort for _, sort in variables))), second(inner))
    if kind == 'let':
        return (kind, variables, expressions(context, variables), first(inner))
    predicate = selection(context, variables)
    return (kind, variables, ('guard', predicate, first(inner)) if predicate else first(inner))


SEQUENTIAL = {'action': 16, 'choice': 12, 'guard': 4, 'let': 3, 'choice_of': 3, 'hide': 1, 'choice_over': 1}
OPERATORS = SEQUENTIAL | {'choice': 6, 'parallel': 7, 'accept': 6, 'disable': 3, 'hide': 3, 'par_over': 1}


def behaviour(context, depth, operators=OPERATORS, unguarded=0.1):
    """`unguarded` is the chance that a leaf has no action of its own before it."""
    if depth == 0:
        leaf = call if context.processes and context.chance(0.75) else context.random.choice([end, report])
        return leaf(context) if context.chance(unguarded) else action(context, leaf)

    def operand(inner):
        return behaviour(inner, depth - 1 if context.chance(0.85) else 0, operators, unguarded)

    return combine(context, context.random.choices(list(operators), list(operators.values()))[0], operand, operand)


def specification(context, make_root, make_body):
    headers = [Process(name, GATES, context.random.choice([False, context.exits]), None, (),
                       context.named(context.sorts(0, 2))) for name in context.some(NAMES, 3)]
    context = context.defining(headers)
    processes = tuple(header._replace(body=make_body(context.exiting(header.exits).declaring(header.parameters)))
                      for header in headers)
    return Specification(GATES, context.exits, make_root(context), processes)


def sequential(context):
    return behaviour(context, context.random.randint(1, 2), SEQUENTIAL)


def network(context, width, make_component):
    if width == 1:
        return make_component(context)
    split = context.random.randint(1, width - 1)
    if context.chance(0.2):
        return combine(context, context.random.choice(['hide', 'hide', 'let']),
                       lambda inner: network(inner, width, make_component), None)
    return combine(context, 'parallel', lambda inner: network(inner, split, make_component),
                   lambda inner: network(inner, width - split, make_component))


def surrounded(context, make_core):
    """The core, alone or as an operand."""
    if context.chance(0.5):
        return make_core(context)
    kind = context.random.choice(['action', 'accept', 'disable', 'choice', 'choice_of', 'guard', 'hide'])
    operands = [make_core, sequential]
    if kind in ('accept', 'disable'):
        context.random.shuffle(operands)
    return combine(context, kind, *operands)


def without_recursion(context):
    return Specification(GATES, context.exits, behaviour(context, context.random.randint(2, 3)), ())


def lone_process(context):
    return specification(context, call, lambda inner: behaviour(inner, 3, SEQUENTIAL))


def any_recursion(context):
    return specification(context, lambda inner: behaviour(inner, 1), lambda inner: behaviour(inner, 2))


def unguarded_recursion(context):
    return specification(context, call, lambda inner: ('choice', behaviour(inner, 2, SEQUENTIAL, unguarded=0.7),
                                                       sequential(inner)))


def wide_networks(context):
    def root(inner):
        return network(inner, context.random.randint(3, 6), lambda leaf: call(leaf) if leaf.chance(0.7)
                       else sequential(leaf))

    return specification(context, lambda inner: surrounded(inner, root), sequential)


def rendezvous(context):
    """Up to four parties meet at one gate, and then each shows what it received."""
    def party(inner):
        offers = [action(inner, report, 'a', receiving=0.75) for _ in range(2)]
        return ('choice', *offers) if inner.chance(0.5) else offers[0]

    def meeting(inner):
        whole = party(inner)
        for _ in range(inner.random.randint(1, 3)):
            whole = ('parallel', ('a',) if inner.chance(0.85) else (), *inner.random.sample([whole, party(inner)], 2))
        return ('hide', ('a',), whole) if inner.chance(0.3) else whole

    return Specification(GATES, context.exits, surrounded(context, meeting), ())


def agreed_results(context):
    """Parallel processes must agree on the values of their exit."""
    def party(inner):
        return end(inner) if inner.chance(0.4) else action(inner, end)

    variables = context.named(context.sorts(1, 3))
    left = network(context.exiting(tuple(sort for _, sort in variables)), context.random.randint(1, 3), party)
    return Specification(GATES, context.exits, ('accept', variables, left, report(context.declaring(variables))), ())


def spawning(context):
    """A server hands each request to a new child. A client may bound how many are alive at once."""
    def recursion(name):
        return lambda inner: ('call_with', name, GATES, expressions(inner, parameters))

    def fork(inner):
        sides = [action(inner, end, 'b', receiving=0.2), recursion('p')(inner)]
        return ('parallel', inner.random.choice([(), (), ('c',), ('b',)]), *inner.random.sample(sides, 2))

    parameters = context.named(context.sorts(0, 1))
    inside = context.declaring(parameters)
    server = ('choice', action(inside, fork, 'a', receiving=0.9), end(inside))
    client = action(inside, lambda inner: action(inner, recursion('q'), 'b', receiving=0.9), 'a')
    processes = (Process('p', GATES, context.exits, server, (), parameters),
                 Process('q', GATES, context.exits, ('choice', client, end(inside)), (), parameters))
    system = recursion('p')(context)
    if context.chance(0.7):
        system = ('parallel', ('a', 'b'), system, recursion('q')(context))
    return Specification(GATES, context.exits, system, processes)


def chains(context):
    """Chain (n) unfolds, under guards and with no action, to n + 1 cells that pass values along."""
    def cell(gates):
        return ('call_with', 'cell', gates, expressions(inside, parameters))

    def again(inner):
        return ('call_with', 'cell', ends, expressions(inner, parameters))

    ends, count = ('a', 'b'), ('variable', 'n')
    parameters = context.named(context.sorts(0, 1))
    context = context._replace(gates=ends, exits=False, profiles=context.profiles[:1])
    inside = context.declaring([*parameters, ('n', 'nat')])
    body = action(context.declaring(parameters), lambda inner: action(inner, again, 'b', receiving=0.1), 'a', 0.95)
    rest = ('call_with', 'chain', ('c', 'b'), (('apply', 'previous', count), *expressions(inside, parameters)))
    link = ('hide', ('c',), ('parallel', ('c',), *context.random.sample([cell(('a', 'c')), rest], 2)))
    cases = [('guard', ('apply', 'gt', count, ('value', 0)), link),
             ('guard', ('apply', context.random.choice(['eq', '=', 'ge']), count, ('value', 0)), cell(ends))]
    processes = (Process('cell', ends, False, body, (), parameters),
                 Process('chain', ends, False, ('choice', *context.random.sample(cases, 2)), (),
                         (('n', 'nat'), *parameters)))
    root = surrounded(context, lambda inner: ('call_with', 'chain', ends, (
        ('value', inner.random.randint(1, NATURALS - 1)) if inner.chance(0.6) else expression(inner, 'nat'),
        *expressions(inner, parameters))))
    return Specification(ends, False, root, processes)


FAMILIES = [without_recursion, lone_process, any_recursion, unguarded_recursion, wide_networks, rendezvous,
            agreed_results, spawning, chains]
