"""The search for deadlock, beside SPIN and Rumur. The peers are told the size in advance, and compile for free."""
from __future__ import annotations

import os
from statistics import geometric_mean

from families import FAMILIES
from guarded import System, as_murphi, as_promela
from measure import Bench, Failure, Measurement
from report import header, megabytes, row, seconds, skipped_without, times

DEADLOCK = "INVARIANT not deadlock"
PIPELINE = f"lotos2lts m.lotos | ebbcheck --json '{DEADLOCK}'"
COMPILE = "gcc -w -march=native"


def run_spin(bench: Bench, system: System, states: int) -> Measurement:
    bench.write("m.pml", as_promela(system))
    bench.run("spin -a m.pml")
    bench.run(f"{COMPILE} {'-O0' if bench.small else '-O2'} -DSAFETY -DNOREDUCE -DNOFAIR -DNOBOUNDCHECK pan.c -o pan")
    return bench.measure(f"./pan -n -m{states + 1} -w{states.bit_length()}")


def run_rumur(bench: Bench, system: System, states: int) -> Measurement:
    bench.write("m.murphi", as_murphi(system))
    capacity = max(32 * states, 2 ** 20)  # Rumur 2022.08.20's verifier can crash if its set starts very small
    bench.run(f"rumur --threads {os.cpu_count()} --set-capacity {capacity} --output verifier.c m.murphi")
    bench.run(f"{COMPILE} {'-O0' if bench.small else '-O3'} -std=c11 -mcx16 verifier.c -o verifier -lpthread")
    return bench.measure("./verifier | tail")


def race(bench: Bench) -> None:
    if skipped_without("spin", "rumur", "gcc"):
        return
    header("Model", "States", "Transitions", "Ours", "SPIN", "Rumur", "Speed-up over the faster",
           "Our memory", "SPIN's", "Rumur's", "Share of SPIN's")
    speed_ups = []
    for family in FAMILIES:
        size = family.small if bench.small else family.full
        bench.write("m.lotos", family.lotos(size))
        ours = bench.measure(PIPELINE)
        states = ours.count("states")
        spin, rumur = (peer(bench, family.system(size), states) for peer in (run_spin, run_rumur))
        counts = {"ours": states, "SPIN": spin.count("states, stored"), "Rumur": rumur.count("states,")}
        if len(set(counts.values())) > 1:
            raise Failure(f"{family.name} {size}: the numbers of states differ: {counts}")
        speed_ups.append(min(spin.seconds, rumur.seconds) / ours.seconds)
        row(f"{family.name} {size}", states, ours.count("transitions"), *map(seconds, (ours, spin, rumur)),
            times(speed_ups[-1]), *map(megabytes, (ours, spin, rumur)), f"{ours.peak_bytes / spin.peak_bytes:.0%}")
    print(f"\nGeometric mean of the speed-ups: {times(geometric_mean(speed_ups))}.")
