"""The text of a syntax tree of lotos_semantics, with the fewest brackets and in random letter case."""
import re

from lotos_semantics import EVERY

# Loosest first. Binary operators group to the right; hide, choice and par reach as far right as they can.
LEVELS = {'enable': 0, 'disable': 1, 'parallel': 2, 'choice': 3, 'prefix': 4}
SYMBOLS = {'enable': '>>', 'disable': '[>', 'choice': '[]'}


def gate_list(gates):
    return f' [{", ".join(gates)}]' if gates else ''


def parallel_operator(sync):
    return '||' if sync == EVERY else f'|[{", ".join(sync)}]|' if sync else '|||'


def binding_list(bindings):
    return ', '.join(f'{name} in{gate_list(gates)}' for name, gates in bindings)


def behaviour(term, level=0, last=True):
    """`level` is the loosest operator that needs no brackets here; `last` says that no operator follows."""
    kind = term[0]
    if kind in ('hide', 'choice_over', 'par_over') and not last or LEVELS.get(kind, level) < level:
        return f'({behaviour(term)})'
    match term:
        case ('stop' | 'exit',):
            return kind
        case ('call', name, gates):
            return name + gate_list(gates)
        case ('prefix', gate, body):
            return f'{gate}; {behaviour(body, LEVELS[kind], last)}'
        case ('hide', gates, body):
            return f'hide {", ".join(gates)} in {behaviour(body)}'
        case ('choice_over', bindings, body):
            return f'choice {binding_list(bindings)} [] {behaviour(body)}'
        case ('par_over', bindings, sync, body):
            return f'par {binding_list(bindings)} {parallel_operator(sync)} {behaviour(body)}'
    symbol = parallel_operator(term[1]) if kind == 'parallel' else SYMBOLS[kind]
    return f'{behaviour(term[-2], LEVELS[kind] + 1, False)} {symbol} {behaviour(term[-1], LEVELS[kind], last)}'


def functionality(exits):
    return ' : exit' if exits else ' : noexit'


def definitions(processes, indent, infer):
    return ''.join(f'{indent}process {process.name}{gate_list(process.gates)}'
                   f'{"" if infer else functionality(process.exits)} :=\n'
                   f'{indent}  {behaviour(process.body)}\n'
                   f'{where(process.definitions, indent, infer)}{indent}endproc\n' for process in processes)


def where(processes, indent, infer):
    return f'{indent}where\n{definitions(processes, indent + "  ", infer)}' if processes else ''


def text(specification, random):
    """A specification that only calls its first process, with that one's own gates, is written as bare definitions."""
    gates, exits, body, processes = specification
    if processes and body == ('call', processes[0].name, processes[0].gates):
        plain = definitions(processes, '', infer=random.random() < 0.7)
    else:
        plain = (f'specification s{gate_list(gates)}{functionality(exits)} behaviour\n  {behaviour(body)}\n'
                 f'{where(processes, "", infer=False)}endspec\n')
    spellings = [str.lower] * 4 + [str.upper, str.capitalize]
    return re.sub(r'\w+', lambda word: random.choice(spellings)(word.group()), plain)
