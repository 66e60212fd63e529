"""Terms of SMT-LIB: their value, and what Z3 says of them."""
import operator
import re
import shutil
import subprocess
from fractions import Fraction
from math import prod

from harness import Skip

FUNCTIONS = {
    'and': lambda *parts: all(parts), 'or': lambda *parts: any(parts), 'not': operator.not_, '=>': lambda a, b: b or not a,
    '<': operator.lt, '<=': operator.le, '=': operator.eq, '>=': operator.ge, '>': operator.gt,
    '+': lambda *parts: sum(parts), '*': lambda *parts: prod(parts), '-': operator.neg,
}


def value(term, values):
    stack = [[]]
    for token in re.findall(r'[()]|[^\s()]+', term):
        if token == '(':
            stack.append([])
        elif token == ')':
            function, *parts = stack.pop()
            stack[-1].append(function(*parts))
        else:
            known = FUNCTIONS | {'true': True, 'false': False} | values
            stack[-1].append(known[token] if token in known else Fraction(token))
    return stack[0][0]


def length(term):
    """Its number of comparisons."""
    return len(re.findall(r'\((?:<=?|>=?|=) ', term))


def from_words(text):
    """A condition as paramcheck or IMITATOR writes it, which are nearly Python."""
    for word, python in (('OR', 'or'), ('&', 'and'), ('true', 'True'), ('false', 'False'), (' = ', ' == ')):
        text = text.replace(word, python)
    if ' => ' in text:
        text = 'not ({}) or ({})'.format(*text.split(' => '))
    return re.sub(r'(?<![\w.])\d+', r'Fraction(\g<0>)', text)


def value_of_words(text, values):
    return eval(from_words(text), {'Fraction': Fraction}, values)


def are_equal(names, one, other, non_negative=True, seconds=10):
    """True, False, or None if Z3 cannot tell in time."""
    if not shutil.which('z3'):
        raise Skip('z3 is not installed')
    script = ''.join(f'(declare-const {name} Real)' + f'(assert (>= {name} 0))' * non_negative for name in names)
    script += f'(assert (not (= {one} {other}))) (check-sat-using (then simplify qsat))'
    answer = subprocess.run(['z3', '-in', f'-T:{seconds}'], input=script, capture_output=True, text=True, check=False).stdout.strip()
    assert answer in ('sat', 'unsat', 'unknown', 'timeout'), answer
    return {'unsat': True, 'sat': False}.get(answer)
