"""How our own cost varies with the threads, the formula, and the size and shape of the model."""
from __future__ import annotations

import variants
from families import FAMILIES, LARGE_FAMILIES, SCHEDULER
from measure import Bench, Failure
from race import DEADLOCK, PIPELINE
from report import bytes_each, header, megabytes, nanoseconds_each, row, seconds, times

NESTED = "INVARIANT (start0 ENABLES (finish0 and AF start1))"


def threads(bench: Bench) -> None:
    header("Model", "States", "One thread", "Two threads", "Speed-up", "Streams")
    for family in LARGE_FAMILIES:
        size = family.small if bench.small else family.full
        bench.write("m.lotos", family.lotos(size))
        one, two = (bench.measure(f"lotos2lts --threads={count} --count m.lotos") for count in (1, 2))
        digests = {bench.run(f"lotos2lts --threads={count} m.lotos | sha256sum") for count in (1, 2)}
        if len(digests) > 1 or one.output != two.output:
            raise Failure(f"{family.name} {size}: the output depends on the number of threads")
        row(f"{family.name} {size}", one.count("states"), seconds(one), seconds(two),
            times(one.seconds / two.seconds), "identical")


def liveness(bench: Bench) -> None:
    size = SCHEDULER.small if bench.small else SCHEDULER.full
    bench.write("m.lotos", SCHEDULER.lotos(size))
    bench.run("lotos2lts m.lotos -o m.lts")
    header(f"Formula, on scheduler {size}", "Transitions", "Pipeline", "Against the deadlock check",
           "ebbcheck alone, from a file", "Its memory", "Its bytes per transition")
    piped: dict[str, float] = {}
    for formula in DEADLOCK, NESTED:
        pipeline = bench.measure(f"lotos2lts m.lotos | ebbcheck --json '{formula}'")
        alone = bench.measure(f"ebbcheck --json '{formula}' m.lts")
        piped[formula] = pipeline.seconds
        transitions = alone.count("transitions")
        row(f"`{formula}`", transitions, seconds(pipeline), times(pipeline.seconds / piped[DEADLOCK]),
            seconds(alone), megabytes(alone), bytes_each(alone, transitions))


def growth(bench: Bench) -> None:
    print(f"`{PIPELINE}`\n")
    header("Model", "States", "Transitions", "Time", "ns per transition", "Bytes per transition")
    for family in FAMILIES:
        larger = family.small if bench.small else family.full
        for size in larger - family.step, larger:
            bench.write("m.lotos", family.lotos(size))
            result = bench.measure(PIPELINE)
            transitions = result.count("transitions")
            row(f"{family.name} {size}", result.count("states"), transitions, seconds(result),
                nanoseconds_each(result, transitions), bytes_each(result, transitions))


def shapes(bench: Bench) -> None:
    sites, workers, window = (8, 6, 2) if bench.small else (16, 12, 6)
    models = {
        f"scheduler {sites}": SCHEDULER.lotos(sites),
        f"scheduler {sites} below `[> abort; stop`": variants.abortable_scheduler(sites),
        f"scheduler {sites} under a prefix, left of `>>`": variants.sequenced_scheduler(sites),
        f"{workers} workers, composed statically": variants.static_workers(workers),
        f"{workers} workers, spawned by recursion": variants.spawned_workers(workers),
        f"sliding window {window}": variants.sliding_window(window),
    }
    command = "lotos2lts --count m.lotos"
    print(f"`{command}`\n")
    header("Model", "States", "Transitions", "Time", "Memory", "ns per transition")
    for name, text in models.items():
        bench.write("m.lotos", text)
        result = bench.measure(command)
        transitions = result.count("transitions")
        row(name, result.count("states"), transitions, seconds(result), megabytes(result),
            nanoseconds_each(result, transitions))
