#!/usr/bin/env python3
"""Checks that random programs print the same in every mode and under every stress setting.

Plain threaded code is the reference. A program that differs is shrunk and written to a file, and the exit
code is 1. Run that file with any argument to see the values instead of their digest.
"""

import argparse
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from programs import Generator, Node

PRELUDE = Path(__file__).with_name("prelude.st").read_text()
REFERENCE = "threaded"
# A mode, and stress settings after the colon.
SETTINGS = [
    "auto", "native", "auto:optimize", "auto:optimize,guards", "auto:optimize,stack", "auto:optimize,drop",
    "auto:optimize,collect,stack", "native:collect", "native:stack", "native:drop", "threaded:collect",
    "threaded:stack", "bytecode:collect,stack", "auto:optimize,mark", "native:mark", "threaded:mark,stack",
]  # fmt: skip


@dataclass(frozen=True)
class Outcome:
    """`code` is None after a hang."""

    code: int | None
    lines: list[str]
    stderr: str


@dataclass
class Checker:
    command: list[str]
    folder: Path

    def options(self, setting: str) -> list[str]:
        mode, _, stress = setting.partition(":")
        return ["--mode", mode, *(["--stress", stress] if stress else [])]

    def run(self, setting: str, programs: list[Node]) -> Outcome:
        command = [*self.command, *self.options(setting), "-"]
        try:
            patience = 10 + len(programs)
            done = subprocess.run(command, input=source_of(programs).encode(), capture_output=True, timeout=patience)
        except subprocess.TimeoutExpired as hang:
            return Outcome(None, (hang.stdout or b"").decode().splitlines(), "it hung")
        return Outcome(done.returncode, done.stdout.decode().splitlines(), done.stderr.decode(errors="replace"))

    def fails(self, setting: str, program: Node) -> bool:
        expected = self.run(REFERENCE, [program])
        if setting == REFERENCE:
            return expected.code not in (0, 2)
        return expected.code == 0 and self.run(setting, [program]) != expected

    def check(self, seeds: range, settings: list[str]) -> int:
        """Answers how many settings disagreed."""
        programs = [Generator(seed).program() for seed in seeds]
        expected = self.run(REFERENCE, programs)
        if expected.code != 0 or len(expected.lines) != len(programs):
            self.report(REFERENCE, seeds, programs, len(expected.lines), expected)
            return 1
        faults, reported = 0, set()
        for setting in settings:
            found = self.run(setting, programs)
            if found != expected:
                pairs = enumerate(zip_longest(expected.lines, found.lines))
                first = next((index for index, (one, other) in pairs if one != other), len(programs))
                if first not in reported:
                    self.report(setting, seeds, programs, first, found)
                reported.add(first)
                faults += 1
        return faults

    def report(self, setting: str, seeds: range, programs: list[Node], index: int, found: Outcome) -> None:
        index = min(index, len(programs) - 1)
        kept = programs[: index + 1]
        if self.fails(setting, programs[index]):
            kept = [Generator(seeds[index]).program()]
            shrink(kept[0], lambda: self.fails(setting, kept[0]))
        self.folder.mkdir(parents=True, exist_ok=True)
        path = self.folder / f"{seeds[index]}.st"
        path.write_text(source_of(kept))
        print(f"weft {' '.join(self.options(setting))} {path}: exit code {found.code} {found.stderr[:400]}", flush=True)


def source_of(programs: list[Node]) -> str:
    return "\n".join([PRELUDE, *map(str, programs)])


def shrink(node: Node, still_fails: Callable[[], bool]) -> None:
    """Simplifies the tree in place, from the root down."""
    for child in node.children():
        original = child.parts
        for child.parts in child.simplifications()[:12]:  # noqa: B020
            if still_fails():
                break
        else:
            child.parts = original
        shrink(child, still_fails)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--weft", default="target/release/weft")
    parser.add_argument("--seed", type=int, default=0, help="of the first program; the others count up from it")
    parser.add_argument("--programs", type=int, default=100)
    parser.add_argument("--batch", type=int, default=100, help="programs in each process")
    parser.add_argument("--settings", nargs="+", default=SETTINGS, metavar="MODE[:STRESS,...]")
    parser.add_argument("--rotate", action="store_true", help="give each batch only one of the settings, in turn")
    parser.add_argument("--out", type=Path, default=Path("target/disagreements"))
    options = parser.parse_args()
    checker = Checker([options.weft, "run"], options.out)
    seeds, faults = range(options.seed, options.seed + options.programs), 0
    for turn, start in enumerate(range(0, len(seeds), options.batch)):
        settings = [options.settings[turn % len(options.settings)]] if options.rotate else options.settings
        faults += checker.check(seeds[start : start + options.batch], settings)
    each = "one" if options.rotate else "all"
    print(f"{len(seeds)} programs, each under {each} of {len(options.settings)} settings: {faults} disagreements")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
