"""Yamane's experiment, by the assume-guarantee rule and directly; and Fischer's protocol."""
from __future__ import annotations

from pathlib import Path

from measure import Bench, Failure
from report import header, megabytes, row, seconds

SAMPLES = Path(__file__).resolve().parent.parent / "samples"


def automata(bench: Bench) -> None:
    header("Stations", "By the rule", "Zones", "Memory", "Directly", "Zones", "Memory", "Ratio of times")
    for stations in (2, 4) if bench.small else (2, 4, 6, 8):
        bench.write("m.ta", bench.run(f"sh {SAMPLES}/csma_cd.sh {stations}"))
        operands = bench.run(f"sh {SAMPLES}/csma_cd.sh {stations} operands").strip()
        by_rule = bench.measure(f"tacheck 'assume-guarantee: {operands}' m.ta")
        if "The rule gave the verdict" not in by_rule.output:
            raise Failure(f"the rule did not apply to {stations} stations")
        directly = (bench.measure if stations < 8 else bench.measure_once)(f"tacheck 'simulation: {operands}' m.ta")
        row(stations, *(cell for run in (by_rule, directly) for cell in (seconds(run), run.count("zones"), megabytes(run))),
            round(directly.seconds / by_rule.seconds))
    print()
    header("Fischer's processes", "Mutual exclusion", "Zones", "Memory")
    for processes in (3,) if bench.small else (7, 8, 9, 10):
        bench.write("m.xml", (SAMPLES / "fischer.xml").read_text().replace("N = 4", f"N = {processes}"))
        run = bench.measure("tacheck 'A[] (sum (k : Number) Station(k).critical) <= 1' m.xml")
        row(processes, seconds(run), run.count("zones"), megabytes(run))
