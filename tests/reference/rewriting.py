"""A naive rewriter: arguments first, then the first equation that applies.

A term is a variable (a str), a natural (an int), or (operation, term, ...). A premiss is a Boolean term, or
('=', term, term).
"""
import operator
from collections import namedtuple

Equation = namedtuple('Equation', 'premisses left right')

TRUE, FALSE = ('true',), ('false',)
LIBRARY = {'succ': lambda a: a + 1, '+': operator.add, '*': operator.mul,
           'lt': lambda a, b: TRUE if a < b else FALSE, 'eq': lambda a, b: TRUE if a == b else FALSE,
           'not': lambda a: FALSE if a == TRUE else TRUE, 'and': lambda a, b: b if a == TRUE else FALSE,
           'or': lambda a, b: TRUE if a == TRUE else b}
INFIX = ('+', '*', 'lt', 'eq', 'and', 'or')
MOST_STEPS = 2000
LARGEST_NATURAL = 100
LONGEST_VALUE = 1000


class Undefined(Exception):
    """No equation matches the call that is the argument."""


class TooCostly(Exception):
    pass


def text(term):
    match term:
        case str() | int():
            return str(term)
        case (name,):
            return name
        case ('=', left, right):
            return f'{text(left)} = {text(right)}'
        case (name, left, right) if name in INFIX:
            return f'({text(left)} {name} {text(right)})'
    return f'{term[0]} ({", ".join(map(text, term[1:]))})'


def matches(pattern, value, bindings):
    match pattern:
        case str():
            return bindings.setdefault(pattern, value) == value
        case int():
            return pattern == value
        case ('succ', inner):
            return value > 0 and matches(inner, value - 1, bindings)
    return pattern[0] == value[0] and all(matches(*pair, bindings) for pair in zip(pattern[1:], value[1:]))


class Rewriter:
    def __init__(self, equations):
        self.equations = equations
        self.steps = 0

    def value(self, term, bindings):
        self.steps += 1
        if self.steps > MOST_STEPS:
            raise TooCostly
        if not isinstance(term, tuple):
            return bindings.get(term, term)
        result = self.reduced((term[0], *(self.value(argument, bindings) for argument in term[1:])))
        if result > LARGEST_NATURAL if isinstance(result, int) else len(repr(result)) > LONGEST_VALUE:
            raise TooCostly
        return result

    def holds(self, premiss, bindings):
        if isinstance(premiss, tuple) and premiss[0] == '=':
            return self.value(premiss[1], bindings) == self.value(premiss[2], bindings)
        return self.value(premiss, bindings) == TRUE

    def reduced(self, call):
        if call[0] in LIBRARY:
            return LIBRARY[call[0]](*call[1:])
        equations = [equation for equation in self.equations if equation.left[0] == call[0]]
        if not equations:
            return call
        for premisses, left, right in equations:
            bindings = {}
            if matches(left, call, bindings) and all(self.holds(premiss, bindings) for premiss in premisses):
                return self.value(right, bindings)
        raise Undefined(call)
