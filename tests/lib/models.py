"""Specifications that are large enough to be worth sharing out, and that strain the sharing in different ways."""
import sys

from commands import spec
from harness import TOP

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
MODELS.update((family.name, family.lotos(size)) for family, size in zip(FAMILIES, [11, 9, 4, 2, 10]))
FAULTY = spec('C [a] (0) ||| C [b] (0) ||| C [b] (0) ||| D [c] (24)', types=NATURAL,
              where=COUNTER + 'process D [g] (n : Nat) : noexit := g; D [g] (n - 1) endproc')
