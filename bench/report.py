"""Markdown tables, printed a row at a time."""
from __future__ import annotations

import shutil

from measure import Measurement


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells) + " |", flush=True)


def header(*titles: str) -> None:
    row(*titles)
    row("---", *["---:"] * (len(titles) - 1))


def seconds(result: Measurement) -> str:
    return f"{result.seconds:.2f} s"


def megabytes(result: Measurement) -> str:
    return f"{result.peak_bytes / 2 ** 20:,.0f} MiB"


def times(ratio: float) -> str:
    return f"{ratio:.2f}x"


def nanoseconds_each(result: Measurement, count: int) -> str:
    return f"{result.seconds * 1e9 / count:,.0f}"


def bytes_each(result: Measurement, count: int) -> str:
    return f"{result.peak_bytes / count:,.1f}"


def skipped_without(*programs: str) -> bool:
    """Whether any of the programs is missing, which is then reported."""
    missing = [program for program in programs if not shutil.which(program)]
    if missing:
        print(f"Skipped. Not installed: {', '.join(missing)}.")
    return bool(missing)
