"""The towers of Hanoi: a single process, whose 3 ** discs states differ only in their data."""
from __future__ import annotations

from itertools import permutations

from guarded import System, Variable

PEGS = ("left", "middle", "right")


def hanoi_lotos(discs: int) -> str:
    moves = []
    for source, target in permutations(range(3), 2):
        after = list(PEGS)
        after[source] = f"pop ({PEGS[source]})"
        after[target] = f"push (peek ({PEGS[source]}), {PEGS[target]})"
        moves.append(f"[{PEGS[source]} may_top {PEGS[target]}] -> move !{source} !{target}; "
                     f"Towers [move] ({', '.join(after)})")
    choice = "\n    [] ".join(moves)
    tower = "".join(f"push ({disc}, " for disc in range(discs)) + "bare" + ")" * discs
    return f"""\
specification Puzzle [move] : noexit
library Boolean, Natural endlib

type Stacks is Natural
  sorts Stack
  opns bare : -> Stack
       push : Nat, Stack -> Stack
       pop : Stack -> Stack
       peek : Stack -> Nat
       _may_top_ : Stack, Stack -> Bool
  eqns forall source, target : Stack, disc, base : Nat
    ofsort Bool
      push (disc, source) may_top push (base, target) = disc < base;
      push (disc, source) may_top bare = true;
      bare may_top target = false;
    ofsort Stack
      pop (push (disc, source)) = source;
    ofsort Nat
      peek (push (disc, source)) = disc;
endtype

behaviour
  Towers [move] ({tower}, bare, bare)
where
  process Towers [move] ({', '.join(PEGS)} : Stack) : noexit :=
       {choice}
  endproc
endspec
"""


def hanoi_system(discs: int) -> System:
    """A disc can move when all smaller ones are on the spare peg."""
    system = System([Variable("peg", 2, [0] * discs)])
    for disc in range(discs):
        for source, target, spare in permutations(range(3)):
            clear = [f"peg[{smaller}] == {spare}" for smaller in range(disc)]
            system.when([f"peg[{disc}] == {source}", *clear], (f"peg[{disc}]", target))
    return system
