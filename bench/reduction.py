"""Minimisation: of a file, against only reading and writing it; and by composition, against the full search."""
from __future__ import annotations

from control_models import buffers_lotos, scheduler_starts_lotos
from families import FILTER_LOCK, GO_BACK_N, HANOI, PHILOSOPHERS, SCHEDULER
from measure import Bench, Failure
from report import bytes_each, header, megabytes, row, seconds, times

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


def composition(bench: Bench) -> None:
    # Each with its size, a small one, and whether the full system can be built.
    models = [("scheduler, starts visible,", scheduler_starts_lotos, 16, 6, True),
              ("scheduler, starts visible,", scheduler_starts_lotos, 100, 30, False),
              ("buffers", buffers_lotos, 13, 5, True), ("buffers", buffers_lotos, 16, 8, False),
              *((family.name, family.lotos, size, family.small, True) for family, size in
                ((SCHEDULER, 15), (PHILOSOPHERS, 11), (FILTER_LOCK, 4), (GO_BACK_N, 3), (HANOI, 12)))]
    header("Model", "Minimal states", "`--reduce`", "Its memory", "`lotos2lts \\| ltsreduce`", "Its memory")
    for name, lotos, full, small, feasible in models:
        size = small if bench.small else full
        bench.write("m.lotos", lotos(size))
        composed = bench.measure("lotos2lts --reduce=divbranching m.lotos | tail -1")
        cells = ["not run", ""]
        if feasible:
            searched = bench.measure("lotos2lts m.lotos | ltsreduce -e divbranching | tail -1")
            if searched.output != composed.output:
                raise Failure(f"{name} {size}: {composed.output} against {searched.output}")
            cells = [seconds(searched), megabytes(searched)]
        row(f"{name} {size}", composed.count("states"), seconds(composed), megabytes(composed), *cells)
