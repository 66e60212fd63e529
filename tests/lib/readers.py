"""Every reader, with a clean file for it and a command that shows what was read."""
from dataclasses import dataclass
from typing import Callable

from commands import SAMPLES, aut

STREAM = 'ebblts 1\nlabel 0 "a"\nlabel 1 "b"\n0: 0>1 1>0\n1: 1>0\nend complete 2 states 3 transitions\n'


@dataclass
class Reader:
    name: str  # of the file
    text: str
    command: tuple  # the file's name is added
    comment: Callable  # puts a comment into the text; or None
    read_by: str
    stdin: str = ''


def first_line(form):
    return lambda text, comment: form.format(comment) + '\n' + text


def before_the_end(text, comment):
    return text.replace('</', f'<!-- {comment} --></', 1)


def sample(name, command, comment, read_by=None):
    return Reader(name, (SAMPLES / name).read_text(), command, comment, read_by or command[0])


HASH = first_line('# {}')
READERS = [
    sample('abp_basic.lotos', ('lotos2lts',), first_line('(* {}*)')),
    Reader('a.lts', STREAM, ('ebbcheck',), None, 'ebbcheck'),
    Reader('a.aut', aut('0 a 1', '1 b 0'), ('ltscat',), None, 'ebbcheck'),
    Reader('a.ebb', 'p: AG (a or b);\n# note\nq: true;\n', ('ebbcheck', '-', '-f'), HASH, '-f', STREAM),
    sample('fischer.net', ('tpn2lts',), lambda text, comment: HASH(text, comment) + f'nt note 1 {{{comment}}}\n'),
    sample('level_crossing.pnml', ('tpncheck',), before_the_end),
    sample('fischer_properties.xml', ('tpncheck', SAMPLES / 'fischer.net', '-f'), before_the_end),
    sample('stop_and_wait.ta', ('paramcheck', 'AG not collision'), HASH),
    sample('stop_and_wait.imi', ('paramcheck', 'AG not collision'), first_line('(* {}*)')),
    sample('stop_and_wait.imiprop', ('paramcheck', SAMPLES / 'stop_and_wait.imi', '-f'), first_line('(* {}*)')),
    sample('click.tctl', ('paramcheck', SAMPLES / 'click.ta', '-f'), HASH, '-f'),
    sample('bridge.xml', ('tacheck',), lambda text, comment: text.replace('<declaration>', f'<declaration>// {comment}\n', 1)),
    Reader('a.q', 'A[] not deadlock\nE<> Light.taken\n', ('tacheck', SAMPLES / 'bridge.xml', '-f'), first_line('// {}'), 'tacheck'),
]
