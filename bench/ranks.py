"""lotos2lts-mpi on this machine: that it agrees with one process, and what each rank holds and sends."""
from __future__ import annotations

import os
import re

from families import FAMILIES, SCHEDULER
from measure import Bench, Failure
from report import header, megabytes, row, seconds, skipped_without


def mpirun(count: int) -> str:
    root = " --allow-run-as-root" if os.geteuid() == 0 else ""
    return f"mpirun{root} --oversubscribe --mca btl self,vader -n {count} lotos2lts-mpi"


def ranks(bench: Bench) -> None:
    if skipped_without("mpirun"):
        return
    header("Model", "States", "One process", "Its memory", "1 rank", "2 ranks", "4 ranks", "Largest of 4", "Share",
           "Bytes sent per state", "Messages per 1,000 states", "Rounds", "Expanded by all")
    for family in FAMILIES:
        size = family.small if bench.small else 20 if family is SCHEDULER else family.full
        bench.write("m.lotos", family.lotos(size))
        alone = bench.measure("lotos2lts --count --threads=1 m.lotos")
        shared = [bench.measure(f"{mpirun(count)} --count --verbose m.lotos 2>notes") for count in (1, 2, 4)]
        notes = (bench.folder / "notes").read_text()
        streams = {bench.run(f"{command} m.lotos | cksum") for command in ("lotos2lts", *map(mpirun, (1, 2, 4)))}
        if len(streams) > 1 or any(result.output != alone.output for result in shared):
            raise Failure(f"{family.name} {size}: the ranks and one process differ")
        states = alone.count("states")
        sent, messages, rounds, repeated = (sum(map(int, re.findall(rf"(\d+) {noun}", notes)))
                                            for noun in ("bytes", "messages", "rounds", "states were"))
        row(f"{family.name} {size}", states, seconds(alone), megabytes(alone), *map(seconds, shared),
            megabytes(shared[-1]), f"{shared[-1].peak_bytes / alone.peak_bytes:.0%}", f"{sent / states:.0f}",
            f"{1000 * messages / states:.1f}", rounds, repeated)
