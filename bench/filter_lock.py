"""Peterson's filter lock. In LOTOS the shared variables are processes, so most steps match values."""
from __future__ import annotations

from guarded import System, Variable, increment


def filter_lock_lotos(count: int) -> str:
    memory = "get_level, set_level, get_victim, set_victim"
    gates = f"[acquire, release, {memory}]"
    contenders = [f"Contender {gates} ({who}, 1)" for who in range(count)]
    registers = [f"Register [get_level, set_level] ({who}, 0)" for who in range(count)]
    registers += [f"Register [get_victim, set_victim] ({stage}, 0)" for stage in range(1, count)]
    return f"""\
specification Peterson [acquire, release] : noexit
library Boolean, Natural endlib
behaviour
  hide {memory} in
    ({' ||| '.join(contenders)})
    |[{memory}]|
    ({' ||| '.join(registers)})
where
  process Register [get, set] (address, content : Nat) : noexit :=
       set !address ?written : Nat; Register [get, set] (address, written)
    [] get !address !content; Register [get, set] (address, content)
  endproc

  process Contender {gates} (who, stage : Nat) : noexit :=
       [stage == {count}] -> acquire !who; release !who; set_level !who !0; Contender {gates} (who, 1)
    [] [stage < {count}] -> set_level !who !stage; set_victim !stage !who; Wait {gates} (who, stage, 0)
  endproc

  process Wait {gates} (who, stage, rival : Nat) : noexit :=
       [rival == who] -> i; Wait {gates} (who, stage, rival + 1)
    [] [rival == {count}] -> i; Contender {gates} (who, stage + 1)
    [] [rival <> who] -> get_level !rival ?seen : Nat [seen < stage]; Wait {gates} (who, stage, rival + 1)
    [] [rival <> who] -> get_level !rival ?seen : Nat [seen >= stage];
       (   get_victim !stage ?last : Nat [last == who]; Wait {gates} (who, stage, rival)
        [] get_victim !stage ?last : Nat [last <> who]; Contender {gates} (who, stage + 1))
  endproc
endspec
"""


def filter_lock_system(count: int) -> System:
    arriving, yielding, waiting, blocked, inside, leaving = range(6)
    zeros = [0] * count
    system = System([Variable("phase", leaving, [arriving] * count), Variable("stage", count, [1] * count),
                     *(Variable(name, count, zeros) for name in ("rival", "level", "victim"))])
    for who in range(count):
        phase, stage, rival, level = (f"{name}[{who}]" for name in ("phase", "stage", "rival", "level"))
        at = [f"{phase} == {value}" for value in range(leaving + 1)]
        advance = (phase, arriving), increment(stage), (rival, 0)
        reading = [at[waiting], f"{rival} != {who}", f"{rival} < {count}"]
        system.when([at[arriving], f"{stage} < {count}"], (level, stage), (phase, yielding))
        system.when([at[arriving], f"{stage} == {count}"], (phase, inside))
        system.when([at[yielding]], (f"victim[{stage}]", who), (phase, waiting))
        system.when([at[waiting], f"{rival} == {who}"], increment(rival))
        system.when([at[waiting], f"{rival} == {count}"], *advance)
        system.when([*reading, f"level[{rival}] < {stage}"], increment(rival))
        system.when([*reading, f"level[{rival}] >= {stage}"], (phase, blocked))
        system.when([at[blocked], f"victim[{stage}] == {who}"], (phase, waiting))
        system.when([at[blocked], f"victim[{stage}] != {who}"], *advance)
        system.when([at[inside]], (phase, leaving))
        system.when([at[leaving]], (level, 0), (stage, 1), (phase, arriving))
    return system
