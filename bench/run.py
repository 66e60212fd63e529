#!/usr/bin/env python3
"""Benchmarks ebbtools and prints the results as Markdown. Needs Linux, bash and GNU time.

The status is 1 if a command fails or two tools disagree; the remaining sections still run.
"""
from __future__ import annotations

import argparse
import os
import platform
import re
import shutil
import sys
import tempfile
from pathlib import Path

from evaluation import rewriting
from measure import Bench, Failure
from race import race
from ranks import ranks
from reduction import composition, reduction
from report import row
from scaling import growth, liveness, shapes, threads
from polyhedra import parameters, power
from readers import readers
from timed_automata import automata
from timed_nets import nets

SECTIONS = {section.__name__: section for section in (
    race, threads, liveness, growth, shapes, reduction, rewriting, composition, ranks, nets, automata, parameters, power, readers)}
PEER_VERSIONS = {"spin": "-V", "rumur": "--version", "maude": "--version", "gcc": "--version"}


def machine(bench: Bench) -> None:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    row("Item", "Value")
    row("---", "---")
    row("CPU", processor[1] if processor else platform.machine())
    row("Cores", os.cpu_count())
    row("Memory", f"{os.sysconf('SC_PHYS_PAGES') * os.sysconf('SC_PAGE_SIZE') / 2 ** 30:.1f} GiB")
    row("ebbtools", bench.run("lotos2lts --version").strip())
    for peer, option in PEER_VERSIONS.items():
        row(peer, bench.run(f"{peer} {option}").splitlines()[0] if shutil.which(peer) else "not installed")
    print(f"\nEach time is wall time, the best of {bench.runs}. Memory is the peak of the largest process.")
    if bench.small:
        print("With --small the figures mean nothing: the models are tiny, and the peers are not optimised.")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"{', '.join(SECTIONS)}; all by default")
    parser.add_argument("--bin", type=Path, default=Path(__file__).resolve().parent.parent / "build", metavar="DIR",
                        help="the folder with lotos2lts and the other tools; build/ by default")
    parser.add_argument("--small", action="store_true", help="use tiny models, to check the benchmark in seconds")
    parser.add_argument("--runs", type=int, metavar="N", help="take the best of N runs; 2, or 1 with --small")
    arguments = parser.parse_args()
    for name in arguments.sections:
        if name not in SECTIONS:
            parser.error(f"there is no section {name}; choose from {', '.join(SECTIONS)}")
    if arguments.runs is not None and arguments.runs < 1:
        parser.error("--runs must be at least 1")
    if not (arguments.bin / "lotos2lts").is_file():
        parser.error(f"there is no lotos2lts in {arguments.bin}; build it, or name its folder with --bin")
    if not shutil.which("time"):
        parser.error("GNU time is not installed; it is needed to measure memory")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    runs = arguments.runs or (1 if arguments.small else 2)
    status = 0
    for section in [machine, *(SECTIONS[name] for name in arguments.sections or SECTIONS)]:
        print(f"## {section.__name__.capitalize()}\n", flush=True)
        with tempfile.TemporaryDirectory(prefix="ebbtools-bench-") as folder:
            try:
                section(Bench(arguments.bin.resolve(), Path(folder), runs, arguments.small))
            except Failure as failure:
                print(f"error: {section.__name__}: {failure}", file=sys.stderr)
                status = 1
        print(flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
