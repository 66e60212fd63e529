"""Four small sorts and their total operations, both as ACT ONE text and as Python.

An expression is ('value', value), ('variable', name) or ('apply', operation, E, ...). A value is an int, a Pair or the
name of a constant. It is never a Python bool, which would equal a number.
"""
import operator
from collections import namedtuple

NATURALS = 3
COLOURS = ('red', 'green', 'blue')
TYPES = '''library boolean, natural endlib
type data is boolean, natural
  sorts colour, pair
  opns red, green, blue : -> colour  pair : bool, colour -> pair  next : colour -> colour
       flag : pair -> bool  tint : pair -> colour  _like_ : colour, colour -> bool
  eqns forall b : bool, c, d : colour
    ofsort colour next (red) = green; next (green) = blue; next (blue) = red; tint (pair (b, c)) = c;
    ofsort bool flag (pair (b, c)) = b; c like c = true; c like d = false;
endtype
'''


class Pair(namedtuple('Pair', 'flag tint')):
    def __str__(self):
        return f'pair ({self.flag}, {self.tint})'


def truth(condition):
    return 'true' if condition else 'false'


def relation(holds):
    return lambda *values: truth(holds(*values))


DOMAINS = {'bool': ('false', 'true'), 'colour': COLOURS, 'nat': tuple(range(NATURALS)),
           'pair': tuple(Pair(flag, tint) for flag in ('false', 'true') for tint in COLOURS)}

# `form` is the text, with {} for each argument.
Operation = namedtuple('Operation', 'form arguments result function')
COMPARISONS = {'lt': operator.lt, 'le': operator.le, 'gt': operator.gt, 'ge': operator.ge, 'eq': operator.eq,
               'ne': operator.ne, '<': operator.lt, '<=': operator.le, '>': operator.gt, '>=': operator.ge,
               '==': operator.eq, '<>': operator.ne}
OPERATIONS = {name: Operation(f'({{}} {name} {{}})', ('nat', 'nat'), 'bool', relation(holds))
              for name, holds in COMPARISONS.items()} | {
    'not': Operation('not ({})', ('bool',), 'bool', relation(lambda a: a == 'false')),
    'and': Operation('({} and {})', ('bool', 'bool'), 'bool', relation(lambda a, b: a == b == 'true')),
    'or': Operation('({} or {})', ('bool', 'bool'), 'bool', relation(lambda a, b: 'true' in (a, b))),
    'like': Operation('({} like {})', ('colour', 'colour'), 'bool', relation(operator.eq)),
    'flag': Operation('flag ({})', ('pair',), 'bool', lambda pair: pair.flag),
    'tint': Operation('tint ({})', ('pair',), 'colour', lambda pair: pair.tint),
    'next': Operation('next ({})', ('colour',), 'colour', lambda c: COLOURS[(COLOURS.index(c) + 1) % len(COLOURS)]),
    'pair': Operation('pair ({}, {})', ('bool', 'colour'), 'pair', Pair),
    'succ': Operation(f'(succ ({{}}) mod {NATURALS})', ('nat',), 'nat', lambda a: (a + 1) % NATURALS),
    '+': Operation(f'({{}} + {{}} mod {NATURALS})', ('nat', 'nat'), 'nat', lambda a, b: (a + b) % NATURALS),
    '*': Operation(f'({{}} * {{}} mod {NATURALS})', ('nat', 'nat'), 'nat', lambda a, b: a * b % NATURALS),
    # These two have no result sort, as they cannot stand just anywhere: a whole guard, and a step down from above 0.
    '=': Operation('{} = {}', None, None, relation(operator.eq)),
    'previous': Operation('({} - 1)', None, None, lambda a: max(a - 1, 0)),
}


def substituted(expression, bindings):
    """The expression with values for these variables, and with every closed part evaluated."""
    match expression:
        case ('variable', name) if name in bindings:
            return ('value', bindings[name])
        case ('apply', name, *arguments):
            arguments = [substituted(argument, bindings) for argument in arguments]
            if all(argument[0] == 'value' for argument in arguments):
                return ('value', OPERATIONS[name].function(*(value for _, value in arguments)))
            return ('apply', name, *arguments)
    return expression


def evaluated(expression, bindings=()):
    kind, value = substituted(expression, bindings)
    assert kind == 'value', f'{expression} is not closed'
    return value


def expression_text(expression):
    if expression[0] == 'apply':
        return OPERATIONS[expression[1]].form.format(*map(expression_text, expression[2:]))
    return str(expression[1])
