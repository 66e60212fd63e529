"""Random terminating systems of equations, as the terms of rewriting and as ACT ONE text.

An operation calls only earlier ones, or itself with a proper part of its first argument.
"""
from rewriting import Equation, text

VARIABLES = {'bool': ('p', 'q'), 'nat': ('k', 'm', 'n'), 'tree': ('t', 'u', 'v')}
SORTS = ('bool', 'nat', 'nat', 'tree', 'tree')
# An operation's name, and the sorts of its arguments and result.
TREES = {'leaf': ((), 'tree'), 'bud': ((), 'tree'), 'stem': (('tree',), 'tree'), 'fork': (('tree', 'tree'), 'tree'),
         'tag': (('nat', 'bool'), 'tree'), 'cell': (('nat', 'tree'), 'tree')}
CONSTRUCTORS = TREES | {'true': ((), 'bool'), 'false': ((), 'bool'), 'succ': (('nat',), 'nat')}
LIBRARY = {'+': (('nat', 'nat'), 'nat'), '*': (('nat', 'nat'), 'nat'), 'lt': (('nat', 'nat'), 'bool'),
           'eq': (('nat', 'nat'), 'bool'), 'not': (('bool',), 'bool'), 'and': (('bool', 'bool'), 'bool'),
           'or': (('bool', 'bool'), 'bool')}
NUMERALS = (0, 0, 0, 1, 1, 2, 3, 9, 12)


def variables(term):
    if isinstance(term, tuple):
        return [name for argument in term[1:] for name in variables(argument)]
    return [term] if isinstance(term, str) else []


def giving(sort, operations):
    return [name for name, (_, result) in operations.items() if result == sort]


class System:
    def __init__(self, random):
        self.random = random
        self.operations = {}
        self.equations = []
        for index in range(random.randint(2, 6)):
            self.define(f'f{index}', tuple(random.choices(SORTS, k=random.choice([0, 1, 1, 2, 2, 2, 3, 4]))),
                        random.choice(SORTS))

    def chance(self, probability):
        return self.random.random() < probability

    def pattern(self, sort, depth, variable=0.4):
        """With no chance of a variable, this is a value."""
        if self.chance(variable):
            return self.random.choice(VARIABLES[sort])
        if sort == 'nat' and (depth == 0 or self.chance(0.5)):
            return self.random.choice(NUMERALS)
        name = self.random.choice([name for name in giving(sort, CONSTRUCTORS) if depth or not CONSTRUCTORS[name][0]])
        return (name, *(self.pattern(inner, depth - 1, variable and 0.6) for inner in CONSTRUCTORS[name][0]))

    def term(self, sort, depth, left):
        """A term over the variables of this left side."""
        names = [name for name in variables(left) if name in VARIABLES[sort]]
        if depth == 0 or self.chance(0.2):
            return self.random.choice(names) if names and self.chance(0.85) else self.pattern(sort, 1, 0)
        arguments, result = self.operations[left[0]]
        if result == sort and arguments and isinstance(left[1], tuple) and self.chance(0.4):
            if parts := [name for name in variables(left[1]) if name in VARIABLES[arguments[0]]]:
                rest = [self.term(inner, depth - 1, left) for inner in arguments[1:]]
                return (left[0], self.random.choice(parts), *rest)
        earlier = {name: profile for name, profile in self.operations.items() if name != left[0]}
        operations = earlier if giving(sort, earlier) and self.chance(0.4) else CONSTRUCTORS | LIBRARY
        name = self.random.choice(giving(sort, operations))
        return (name, *(self.term(inner, depth - 1, left) for inner in operations[name][0]))

    def premiss(self, left):
        if self.chance(0.5):
            return self.term('bool', 2, left)
        sort = self.random.choice(SORTS)
        return ('=', self.term(sort, 1, left), self.term(sort, 1, left))

    def define(self, name, arguments, result):
        self.operations[name] = (arguments, result)
        for _ in range(self.random.randint(1, 7)):
            left = (name, *(self.pattern(sort, 3) for sort in arguments))
            premisses = [self.premiss(left) for _ in range(self.random.choice([0, 0, 0, 1, 1, 2]))]
            self.equations.append(Equation(premisses, left, self.term(result, 3, left)))
        if self.chance(0.8):
            left = (name, *(self.pattern(sort, 0, 1) for sort in arguments))
            if self.chance(0.9):
                left = (name, *(VARIABLES[sort][arguments[:place].count(sort) % len(VARIABLES[sort])]
                                for place, sort in enumerate(arguments)))
            self.equations.append(Equation([], left, self.term(result, 2, left)))

    def call(self):
        """A closed call: an instance of some left side, in which an argument may then be changed."""
        def instance(term):
            if isinstance(term, tuple):
                return (term[0], *map(instance, term[1:]))
            return values.get(term, term)

        values = {name: self.pattern(sort, 2, 0) for sort, names in VARIABLES.items() for name in names}
        name, *arguments = instance(self.random.choice(self.equations).left)
        return (name, *(self.pattern(sort, 3, 0) if self.chance(0.2) else argument
                        for argument, sort in zip(arguments, self.operations[name][0])))

    def text(self):
        mark = self.random.choice(['', ' (*! constructor *)'])
        lines = ['library Boolean, Natural endlib', 'type Trees is Boolean, Natural sorts tree opns']
        lines += [f'  {name}{mark if name in TREES else ""} : {", ".join(arguments)} -> {result}'
                  for name, (arguments, result) in (TREES | self.operations).items()]
        lines.append('eqns forall ' + ', '.join(f'{", ".join(names)} : {sort}' for sort, names in VARIABLES.items()))
        for premisses, left, right in self.equations:
            condition = ', '.join(map(text, premisses)) + ' => ' if premisses else ''
            lines.append(f'  ofsort {self.operations[left[0]][1]} {condition}{text(left)} = {text(right)};')
        return '\n'.join([*lines, 'endtype\n'])
