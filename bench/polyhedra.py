"""How the time of powercheck grows with its bound, and that of paramcheck with the model."""
from __future__ import annotations

from measure import Bench
from report import header, megabytes, row, seconds
from timed_automata import SAMPLES


def power(bench: Bench) -> None:
    header("Time bound", "Budget under `G`", "Convex sets", "Memory", "`--max=energy`", "Convex sets")
    for bound in (500,) if bench.small else (1000, 3000, 10000, 30000, 100000):
        budget = (f"G freeze x = time: freeze u = energy: (aP2 and x <= {bound - 120} => "
                  "F freeze y = time: freeze v = energy: (expire and y <= x + 120 and v <= u + 3500))")
        check = bench.measure(f"powercheck --time-bound={bound} '{budget}' {SAMPLES}/wifi.ta")
        most = bench.measure(f"powercheck --time-bound={bound} --max=energy {SAMPLES}/wifi.ta") if bound <= 10000 else None
        row(bound, seconds(check), check.count("convex sets"), megabytes(check),
            *((seconds(most), most.count("convex sets")) if most else ("", "")))


def fischer(processes: int) -> str:
    numbers = range(1, processes + 1)
    lines = ["parameters write, wait"]
    for k in numbers:
        lines += [f"automaton P{k}", f"outputs sees_free{k}, writes{k}, sees_own{k}, clears{k}", "clocks x", "location idle initial",
                  "location asking invariant x <= write", "location waiting", "location critical",
                  f"idle -> asking on sees_free{k} reset x", f"asking -> waiting on writes{k} reset x",
                  f"waiting -> asking on sees_free{k} reset x", f"waiting -> critical on sees_own{k} when x > wait",
                  f"critical -> idle on clears{k}", "end"]
    lines += ["automaton Lock", "location v0 initial"]
    for k in numbers:
        lines += [f"inputs sees_free{k}, writes{k}, sees_own{k}, clears{k}", f"location v{k}", f"v0 -> v0 on sees_free{k}", f"v{k} -> v{k} on sees_own{k}"]
        lines += [step for old in (0, *numbers) for step in (f"v{old} -> v{k} on writes{k}", f"v{old} -> v0 on clears{k}")]
    return "\n".join([*lines, "end\n"])


def parameters(bench: Bench) -> None:
    header("Model", "Time", "Memory")
    run = bench.measure(f"paramcheck -f {SAMPLES}/click.tctl {SAMPLES}/click.ta")
    row("click discriminator, all four requirements", seconds(run), megabytes(run))
    for processes in (2,) if bench.small else (2, 3, 4):
        bench.write("m.ta", fischer(processes))
        run = bench.measure("paramcheck 'AG not (P1.critical and P2.critical)' m.ta")
        run.find("(Exactly when: write <= wait)")
        row(f"Fischer's protocol, {processes} processes", seconds(run), megabytes(run))
