"""Prints the formulas of ebbttl_semantics in a random mix of notations, with no needless brackets."""

SYMBOLS = {'not': '¬', 'AG': '□∀', 'EG': '□∃', 'AF': '◇∀', 'EF': '◇∃', 'AX': '○∀', 'EXw': '○∃', 'AXs': '⊙∀', 'EX': '⊙∃',
           'AU': '∇∀', 'EU': '∇∃', 'and': '∧', 'xor': '⊕', 'or': '∨', '=>': '⇒', '<=>': '⇔', 'exit': 'δ'}
# Tightest first.
PREFIX = 1
INFIX = {'AU': 2, 'EU': 2, 'and': 3, 'xor': 4, 'or': 5, 'ENABLES': 6, 'enables': 6, 'by_frequent_retransmission_of': 7,
         '=>': 8, '<=>': 9}
LOOSEST = 10
ASSOCIATIVE = ('and', 'xor', 'or', '<=>')


def any_case(random, name):
    return random.choice([name, name, name.lower(), name.upper()])


def show_pattern(random, pattern):
    if isinstance(pattern, str):
        return pattern
    name, *arguments = pattern
    listed = ', '.join(show_pattern(random, argument) for argument in arguments)
    return any_case(random, name) + (f'({listed})' if arguments else '')


def show_event(random, gate, patterns):
    gate = random.choice(['exit', 'δ']) if gate == 'exit' else any_case(random, gate)
    return '.'.join([gate] + [show_pattern(random, pattern) for pattern in patterns or ()])


def show_list(random, formulas):
    return ', '.join(show(random, formula) for formula in formulas)


def show_infix(random, operator, word, operands, last):
    level = INFIX[operator]
    left, *rest = operands
    left = show(random, left, level if operator in ASSOCIATIVE else level - 1, last=False)
    if len(rest) > 1:
        return f'{left} {word} ({show_list(random, rest)})'
    return f'{left} {word} {show(random, rest[0], level if operator in (*ASSOCIATIVE, "=>") else level - 1, last)}'


def show(random, formula, loosest=LOOSEST, last=True):
    """`loosest` is the loosest level that may stand here; `last` says that no infix operator follows."""
    operator, *operands = formula
    word = random.choice([operator, SYMBOLS.get(operator, operator)])
    if operator == 'event':
        return show_event(random, *operands)
    if operator in ('label', 'regex'):
        return ('"{}"' if operator == 'label' else '/{}/').format(*operands)
    if not operands:
        return word
    if operator == 'seq':
        return random.choice(['seq({})', '<{}>']).format(show_list(random, operands))
    if operator in ('and', 'or') and (len(operands) != 2 or random.random() < 0.1):
        return f'{word}{{{show_list(random, operands)}}}'
    if operator in ('AU', 'EU') and random.random() < 0.4:
        return f'{operator[0]}[{show(random, operands[0])} U {show(random, operands[1])}]'
    if operator in ('INVARIANT', 'invariant', 'forall', 'exists'):
        head = f'{word} {operands[0]}:' if len(operands) == 2 else word
        return ('{} {}' if last else '({} {})').format(head, show(random, operands[-1]))
    if operator not in INFIX:
        space = ' ' if word.isascii() else random.choice(['', ' '])
        return word + space + show(random, operands[0], PREFIX, last)
    if INFIX[operator] > loosest:
        return f'({show_infix(random, operator, word, operands, True)})'
    return show_infix(random, operator, word, operands, last)
