"""The text of a syntax tree of lotos_semantics or lotos_data_semantics, with few brackets and in random letter case."""
import re

from lotos_semantics import EVERY
from lotos_values import expression_text

# Loosest first. Binary operators group to the right; hide, let, choice and par reach as far right as they can.
LEVELS = {'enable': 0, 'accept': 0, 'disable': 1, 'parallel': 2, 'choice': 3, 'guard': 4, 'prefix': 5, 'action': 5}
FAR_REACHING = ('hide', 'let', 'choice_over', 'choice_of', 'par_over')
SYMBOLS = {'enable': '>>', 'disable': '[>', 'choice': '[]'}


def gate_list(gates):
    return f' [{", ".join(gates)}]' if gates else ''


def parallel_operator(sync):
    return '||' if sync == EVERY else f'|[{", ".join(sync)}]|' if sync else '|||'


def binding_list(bindings):
    return ', '.join(f'{name} in{gate_list(gates)}' for name, gates in bindings)


def bracketed(items):
    return f' ({", ".join(items)})' if items else ''


def declarations(variables):
    return ', '.join(f'{name} : {sort}' for name, sort in variables)


def offer_text(offer):
    return f' !{expression_text(offer[1])}' if offer[0] == '!' else f' ?{declarations([offer[1:]])}'


def result_text(result):
    return f'any {result[1]}' if result[0] == 'any' else expression_text(result)


def behaviour(term, level=0, last=True):
    """`level` is the loosest operator that needs no brackets here; `last` says that no operator follows."""
    kind = term[0]
    if kind in FAR_REACHING and not last or LEVELS.get(kind, level) < level:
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
        case ('action', gate, offers, predicate, body):
            selection = f' [{expression_text(predicate)}]' if predicate else ''
            return f'{gate}{"".join(map(offer_text, offers))}{selection}; {behaviour(body, LEVELS[kind], last)}'
        case ('guard', condition, body):
            return f'[{expression_text(condition)}] -> {behaviour(body, LEVELS[kind], last)}'
        case ('let', variables, values, body):
            equations = (f'{name} : {sort} = {expression_text(value)}'
                         for (name, sort), value in zip(variables, values))
            return f'let {", ".join(equations)} in {behaviour(body)}'
        case ('choice_of', variables, body):
            return f'choice {declarations(variables)} [] {behaviour(body)}'
        case ('exit_with', results):
            return 'exit' + bracketed([result_text(result) for result in results])
        case ('call_with', name, gates, values):
            return name + gate_list(gates) + bracketed([expression_text(value) for value in values])
        case ('accept', variables, left, right):
            accept = f'accept {declarations(variables)} in ' if variables else ''
            return f'{behaviour(left, LEVELS[kind] + 1, False)} >> {accept}{behaviour(right, LEVELS[kind], last)}'
    symbol = parallel_operator(term[1]) if kind == 'parallel' else SYMBOLS[kind]
    return f'{behaviour(term[-2], LEVELS[kind] + 1, False)} {symbol} {behaviour(term[-1], LEVELS[kind], last)}'


def functionality(exits):
    """`exits` is a Boolean, or the sorts of the results."""
    if isinstance(exits, tuple):
        return ' : exit' + bracketed(exits)
    return ' : exit' if exits else ' : noexit'


def definitions(processes, indent, infer):
    return ''.join(f'{indent}process {process.name}{gate_list(process.gates)}'
                   f'{bracketed([declarations([parameter]) for parameter in process.parameters])}'
                   f'{"" if infer else functionality(process.exits)} :=\n'
                   f'{indent}  {behaviour(process.body)}\n'
                   f'{where(process.definitions, indent, infer)}{indent}endproc\n' for process in processes)


def where(processes, indent, infer):
    return f'{indent}where\n{definitions(processes, indent + "  ", infer)}' if processes else ''


def text(specification, random, types=''):
    """A specification that only calls its first process, with that one's own gates, is written as bare definitions."""
    gates, exits, body, processes = specification
    if processes and body == ('call', processes[0].name, processes[0].gates):
        plain = definitions(processes, '', infer=random.random() < 0.7)
    else:
        plain = (f'specification s{gate_list(gates)}{functionality(exits)}\n{types}behaviour\n  {behaviour(body)}\n'
                 f'{where(processes, "", infer=False)}endspec\n')
    spellings = [str.lower] * 4 + [str.upper, str.capitalize]
    return re.sub(r'\w+', lambda word: random.choice(spellings)(word.group()), plain)
