#!/usr/bin/env python3
"""Times the control benchmarks, and those that have a Scheme version beside Chez Scheme and compiled Gambit.

The sides take turns, and each figure is the best run of all rounds. A ratio is Weft's time over the peer's.
Both peers see the whole program at once, and keep their type and overflow checks, as Weft does.
"""

import argparse
import statistics
import subprocess
import tempfile
from pathlib import Path

from measuring import FOLDER, Measurement, row, smalltalk, take_turns

PROGRAMS = [
    "fib35", "nqueens12", "oddeven", "ctak", "contfib30", "btsearch2000", "threads10",
    "exceptions", "coroutine", "tak", "capture-k", "invoke-k", "same-fringe",
]  # fmt: skip
CHEZ_CLOCK = """(let ((now (current-time 'time-monotonic)))
  (+ (* (time-second now) 1000000) (quotient (time-nanosecond now) 1000)))"""
GAMBIT_CLOCK = "(inexact->exact (round (* (real-time) 1000000)))"


def whole_program(source: Path, clock: str, runs: int) -> str:
    harness = source.with_name("harness.scm").read_text()
    return f"(define (microseconds) {clock})\n(define runs {runs})\n{source.read_text()}\n{harness}"


def chez(scheme: str, source: Path, runs: int, scratch: Path) -> Measurement:
    script = scratch / f"{source.stem}.ss"
    script.write_text(f"(let ()\n{whole_program(source, CHEZ_CLOCK, runs)})\n")
    return Measurement([scheme, "--optimize-level", "2", "--script", str(script)])


def gambit(gsc: str, source: Path, runs: int, scratch: Path) -> Measurement:
    script, executable = scratch / source.name, scratch / source.stem
    declarations = "(declare (standard-bindings) (extended-bindings) (block))\n"
    script.write_text(declarations + whole_program(source, GAMBIT_CLOCK, runs))
    subprocess.run([gsc, "-exe", "-o", str(executable), str(script)], check=True)
    return Measurement([str(executable)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", default=PROGRAMS)
    parser.add_argument("--weft", default="target/release/weft")
    parser.add_argument("--chez", help="Chez Scheme's `scheme`")
    parser.add_argument("--gambit", help="Gambit's `gsc`")
    parser.add_argument("--mode", default="auto")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--runs", type=int, default=5, help="in each round")
    options = parser.parse_args()
    offered = [("Chez", chez, options.chez), ("Gambit", gambit, options.gambit)]
    peers = {name: (prepare, path) for name, prepare, path in offered if path}
    ratios: dict[str, list[float]] = {name: [] for name in peers}
    row("program", "Weft", *(cell for name in peers for cell in (name, f"Weft / {name}")))
    row(*["---"] * (2 + 2 * len(peers)))
    for program in options.programs:
        source = FOLDER / "scheme" / f"{program}.scm"
        weft = smalltalk(options.weft, program, options.runs, "--mode", options.mode)
        with tempfile.TemporaryDirectory() as scratch:
            others = {
                name: prepare(path, source, options.runs, Path(scratch))
                for name, (prepare, path) in peers.items()
                if source.exists()
            }
            take_turns([weft, *others.values()], options.rounds)
        cells = [program, f"{weft.best['run']:.1f} ms"]
        for name, other in others.items():
            ratios[name].append(weft.best["run"] / other.best["run"])
            cells += [f"{other.best['run']:.1f} ms", f"{ratios[name][-1]:.2f}"]
        row(*cells, *[""] * (2 * (len(peers) - len(others))))
    if any(ratios.values()):
        means = [f"{statistics.geometric_mean(each):.2f}" for each in ratios.values()]
        row("geometric mean", "", *(cell for mean in means for cell in ("", mean)))


if __name__ == "__main__":
    main()
