"""Term rewriting, beside Maude. Each pair of files in rewriting/ has the same equations, and no built-in sort."""
from __future__ import annotations

from pathlib import Path
from statistics import geometric_mean

from measure import Bench, Failure
from report import header, megabytes, row, seconds, skipped_without, times

SOURCES = Path(__file__).resolve().parent / "rewriting"

# The argument of each problem's `run`: in full, and with --small.
PROBLEMS = {"primes": (700, 60), "sorting": (56, 7), "trees": (19, 8), "collatz": (16, 5), "queens": (11, 6)}


def rewriting(bench: Bench) -> None:
    if skipped_without("maude"):
        return
    header("Problem", "Maude's rewrites", "Ours", "Maude", "Speed-up", "Our memory", "Maude's")
    speed_ups = []
    for name, (full, small) in PROBLEMS.items():
        size = small if bench.small else full
        term = f"run({'s(' * size}z{')' * size})"
        bench.write("m.lotos", (SOURCES / f"{name}.lotos").read_text())
        bench.write("m.maude", (SOURCES / f"{name}.maude").read_text() + f"reduce {term} .\nquit\n")
        ours = bench.measure(f"lotos2lts --max-rewrites={10 ** 12} --eval='{term}' m.lotos")
        maude = bench.measure("maude -no-banner -no-prelude -no-wrap -batch m.maude")
        results = ["".join(text.split()) for text in (ours.output, maude.find(r"result \w+: (.*)"))]
        if results[0] != results[1]:
            raise Failure(f"{name} {size}: we give {results[0]}, and Maude gives {results[1]}")
        speed_ups.append(maude.seconds / ours.seconds)
        row(f"{name} {size}", int(maude.find(r"rewrites: (\d+)")), seconds(ours), seconds(maude), times(speed_ups[-1]),
            megabytes(ours), megabytes(maude))
    print(f"\nGeometric mean of the speed-ups: {times(geometric_mean(speed_ups))}.")
