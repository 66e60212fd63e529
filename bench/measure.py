"""Runs shell commands in a scratch folder, and measures their wall time and peak memory."""
from __future__ import annotations

import os
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path


class Failure(Exception):
    """A command failed, or tools that must agree did not."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: int
    output: str

    def find(self, pattern: str) -> str:
        """The pattern's group, in its last match in the output."""
        matches: list[str] = re.findall(pattern, self.output)
        if not matches:
            raise Failure(f"expected {pattern} in:\n{self.output[-1000:]}")
        return matches[-1]

    def count(self, noun: str) -> int:
        """The number in `12 states`, or in JSON's `"states": 12`."""
        return int(self.find(rf'"{noun}": *(\d+)' if self.output.startswith("{") else rf"(\d+) {noun}"))


@dataclass(frozen=True)
class Bench:
    tools: Path
    folder: Path
    runs: int
    small: bool

    def write(self, name: str, text: str) -> None:
        (self.folder / name).write_text(text)

    def run(self, command: str, wrapper: tuple[str, ...] = ()) -> str:
        """What the command prints. Our tools come first on its path, and any part of a pipeline can fail it."""
        environment = {**os.environ, "PATH": os.pathsep.join([str(self.tools), *os.get_exec_path()])}
        result = subprocess.run([*wrapper, "bash", "-o", "pipefail", "-c", command], cwd=self.folder, env=environment,
                                stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
        if result.returncode:
            raise Failure(f"status {result.returncode} from {command[:200]}\n{(result.stdout + result.stderr)[-1000:]}")
        return result.stdout

    def measure(self, command: str) -> Measurement:
        """The fastest of the runs, with the peak resident size of its largest process."""
        return min((self.measure_once(command) for _ in range(self.runs)), key=lambda result: result.seconds)

    def measure_once(self, command: str) -> Measurement:
        # A child of Python would inherit Python's peak as its own, so GNU time stands in between.
        began = time.perf_counter()
        output = self.run(command, ("time", "--format=%M", "--output=peak"))
        seconds = time.perf_counter() - began
        return Measurement(seconds, 1024 * int((self.folder / "peak").read_text()), output)
