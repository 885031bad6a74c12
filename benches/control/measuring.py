"""Runs a benchmark that prints `label: microseconds` for each run."""

import math
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

FOLDER = Path(__file__).resolve().parent


@dataclass
class Measurement:
    """The best milliseconds for each label, the most resident megabytes, and the last standard error."""

    command: list[str]
    best: dict[str, float] = field(default_factory=dict)
    memory: float = 0
    stderr: str = ""

    def take(self) -> "Measurement":
        with tempfile.TemporaryFile("w+") as errors:
            process = subprocess.Popen(self.command, stdout=subprocess.PIPE, stderr=errors, text=True)
            output = process.stdout.read() if process.stdout else ""
            _, status, usage = os.wait4(process.pid, 0)
            errors.seek(0)
            self.stderr = errors.read()
        if status != 0:
            sys.exit(f"{' '.join(self.command)} failed:\n{output}{self.stderr}")
        for line in output.splitlines():
            label, microseconds = line.split(": ")
            self.best[label] = min(self.best.get(label, math.inf), int(microseconds) / 1000)
        self.memory = max(self.memory, usage.ru_maxrss / 1024)
        return self


def smalltalk(weft: str, program: str, runs: int, *options: str) -> Measurement:
    harness, script = FOLDER / "Harness.class.st", FOLDER / f"{program}.st"
    return Measurement([weft, "run", *options, "--load", str(harness), str(script), str(runs)])


def take_turns(measurements: list[Measurement], rounds: int) -> None:
    for _ in range(rounds):
        for measurement in measurements:
            measurement.take()


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)
