"""Minimisation, against the cost of only reading and writing the same .aut file."""
from __future__ import annotations

from families import SCHEDULER
from measure import Bench
from report import bytes_each, header, row, seconds, times

COMMANDS = ("ltscat", "ltsreduce -e strong", "ltsreduce -e branching")


def chain(states: int) -> str:
    """No two states are equivalent, and refinement by rounds would split off only one in each."""
    steps = "".join(f'({state - 1}, "a", {state})\n' for state in range(1, states))
    return f"des (0, {states - 1}, {states})\n{steps}"


def size_of(bench: Bench, name: str) -> tuple[int, int]:
    """The states and transitions that an .aut file's first line declares."""
    with (bench.folder / name).open() as file:
        _, transitions, states = file.readline().rstrip(")\n").split(",")
    return int(states), int(transitions)


def reduction(bench: Bench) -> None:
    sites, length = (8, 10_000) if bench.small else (16, 1_000_000)
    bench.write("m.lotos", SCHEDULER.lotos(sites))
    bench.run("lotos2lts m.lotos -o scheduler.aut")
    bench.write("chain.aut", chain(length))
    header("Model", "Command", "States", "Transitions", "States left", "Time", "Against ltscat", "Bytes per transition")
    for name, file in (f"scheduler {sites}", "scheduler.aut"), ("chain", "chain.aut"):
        states, transitions = size_of(bench, file)
        elapsed = []
        for command in COMMANDS:
            result = bench.measure(f"{command} {file} -o result.aut")
            elapsed.append(result.seconds)
            row(name, f"`{command}`", states, transitions, size_of(bench, "result.aut")[0], seconds(result),
                times(result.seconds / elapsed[0]), bytes_each(result, transitions))
