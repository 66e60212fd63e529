"""Systems of guarded commands, printed as Promela and as Murphi.

One process takes one atomic step for each transition, so neither peer pays for states that LOTOS does not have.
"""
from __future__ import annotations

from dataclasses import dataclass, field

Update = tuple[str, object]


@dataclass(frozen=True)
class Variable:
    """A number from 0 to `largest`, or an array of them if `initial` is a list."""
    name: str
    largest: int
    initial: int | list[int]


@dataclass(frozen=True)
class Command:
    """If all the conditions hold, tested from the left, make the updates in order. Expressions are C's."""
    conditions: list[str]
    updates: list[Update]


@dataclass
class System:
    variables: list[Variable]
    commands: list[Command] = field(default_factory=list)

    def when(self, conditions: list[str], *updates: Update) -> None:
        self.commands.append(Command(conditions, list(updates)))


def increment(name: str) -> Update:
    return name, f"{name} + 1"


def as_promela(system: System) -> str:
    lines = []
    for variable in system.variables:
        if isinstance(variable.initial, list):
            values = ", ".join(str(value) for value in variable.initial)
            lines.append(f"byte {variable.name}[{len(variable.initial)}] = {{ {values} }};")
        else:
            lines.append(f"byte {variable.name} = {variable.initial};")
    lines += ["active proctype steps()", "{", "    do"]
    for command in system.commands:
        body = "; ".join(f"{target} = {value}" for target, value in command.updates)
        lines.append(f"    :: d_step {{ {' && '.join(command.conditions)}; {body} }}")
    return "\n".join([*lines, "    od", "}", ""])


def as_murphi(system: System) -> str:
    lines, start = ["var"], []
    for variable in system.variables:
        if isinstance(variable.initial, list):
            lines.append(f"    {variable.name} : array [0 .. {len(variable.initial) - 1}] of 0 .. {variable.largest};")
            start += [f"    {variable.name}[{index}] := {value};" for index, value in enumerate(variable.initial)]
        else:
            lines.append(f"    {variable.name} : 0 .. {variable.largest};")
            start.append(f"    {variable.name} := {variable.initial};")
    lines += ["startstate", "begin", *start, "end;"]
    for command in system.commands:
        lines += ["rule " + " & ".join(command.conditions).replace("==", "=") + " ==>", "begin"]
        lines += [f"    {target} := {value};" for target, value in command.updates]
        lines.append("end;")
    return "\n".join([*lines, ""])
