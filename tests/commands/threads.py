"""The output is the same for any number of threads. Each model is large enough for them to start."""
import sys

import harness
from commands import spec
from harness import TOP, run

sys.path.append(str(TOP / 'bench'))
from families import FAMILIES  # noqa: E402

NATURAL = 'library Natural endlib'
COUNTER = 'process C [g] (n : Nat) : noexit := g !n; C [g] (Succ (n) mod 12) endproc\n'
ONCE = 'process O [g] (n : Nat) : exit := [n lt 9] -> g !n; O [g] (n + 1) [] [n eq 9] -> exit endproc\n'
MODELS = {
    'shapes that change': spec('Round [a, b, c]', types=NATURAL, where=ONCE + 'process Round [a, b, c] : noexit := '
                               '((O [a] (0) ||| O [a] (0) ||| O [b] (0) ||| O [b] (0)) [> c; exit) >> Round [b, a, c] endproc'),
    'processes that spawn': spec('S [a, b] (0)', types=NATURAL, where=COUNTER + 'process S [a, b] (n : Nat) : noexit := '
                                 '[n lt 4] -> a; (C [b] (0) ||| S [a, b] (n + 1)) endproc'),
    'values that are always new': spec('P [a] (1)', types=NATURAL, where='process P [a] (n : Nat) : noexit := '
                                       'a ?d : Nat [d lt 2]; [n lt 20000] -> P [a] ((2 * n) + d) endproc'),
    'inputs that all leave open': spec('I [a] ||| C [b] (0) ||| C [b] (0) ||| C [c] (0) |[a]| I [a]', types=NATURAL,
                                       where=COUNTER + 'process I [g] : noexit := g ?x : Nat [x lt 9]; g !x; I [g] endproc'),
}
SIZES = [11, 9, 4, 2, 10]


def same_output_case(name, text):
    def case():
        outputs = [run('lotos2lts', '-q', '--max-states=60000', f'--threads={n}', stdin=text).stdout for n in (1, 2, 5)]
        assert outputs[0].count('\n') > 8000 and outputs[1:] == outputs[:2]
    return f'{name}: the same stream on 1, 2 and 5 threads', case


def an_error_has_the_same_trace():
    text = spec('C [a] (0) ||| C [b] (0) ||| C [b] (0) ||| D [c] (24)', types=NATURAL,
                where=COUNTER + 'process D [g] (n : Nat) : noexit := g; D [g] (n - 1) endproc')
    messages = [run('lotos2lts', '--count', f'--threads={n}', stdin=text, status=(2,)).stderr for n in (1, 3)]
    assert messages[0] == messages[1] and messages[0].endswith('   25  c\n')


def memory_running_out_is_status_3():
    done = run('lotos2lts', '--count', '--threads=3', '--max-memory=12M', stdin=FAMILIES[0].lotos(18), status=(3,))
    assert 'out of memory' in done.stderr and done.stdout == ''


harness.main([same_output_case(*model) for model in MODELS.items()]
             + [same_output_case(family.name, family.lotos(size)) for family, size in zip(FAMILIES, SIZES)]
             + [('an error has the same trace', an_error_has_the_same_trace),
                ('memory running out is status 3', memory_running_out_is_status_3)])
