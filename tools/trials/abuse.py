#!/usr/bin/env python3
"""Checks that no misused primitive, damaged class, method or Context, or forged code brings the VM down.

Each run is in a folder of its own. One that does not come to its proper end is printed, and the exit code is 1.
"""

import argparse
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path

HERE = Path(__file__).resolve().parent
# Foreign code is outside the promise, and a lookup would send its argument to a name server.
LEFT_OUT = {"foreignCall", "foreignSymbol", "foreignAwaitVisitor", "socketAddressesOfName", "socketNameOfAddress"}
SETTINGS = [
    "--mode threaded",
    "--stress optimize",
    "--mode native",
    "--stress optimize,guards,stack",
    "--mode bytecode --stress stack",
    "--stress optimize,collect",
    "--stress optimize,mark",
]
LIMITS = ["--max-heap", "256M", "--max-stack", "4M"]
PATIENCE = 300


class Fault(Exception):
    pass


@dataclass
class Trials:
    weft: str
    seed: int

    def run(self, folder: str, arguments: list[str]) -> str:
        command = [self.weft, "run", *arguments]
        try:
            done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=PATIENCE)
        except subprocess.TimeoutExpired:
            raise Fault(f"{shlex.join(command)}\n  it hung") from None
        if done.returncode != 0:
            complaint = done.stderr.decode(errors="replace")[:600]
            raise Fault(f"{shlex.join(command)}\n  exit code {done.returncode}: {complaint}")
        return done.stdout.decode(errors="replace")

    def script(self, folder: str, name: str, options: str, arguments: list[str]) -> str:
        return self.run(
            folder, [*LIMITS, *options.split(), "--load", str(HERE / "zoo.st"), str(HERE / name), *arguments]
        )

    def primitives(self) -> list[str]:
        return [name for name in self.script(".", "primitives.st", "", []).split() if name not in LEFT_OUT]

    def sweep(self, folder: str, setting: str, name: str, calls: int) -> dict[str, int]:
        self.script(folder, "primitives.st", f"--cores 1 {setting}", [str(self.seed), str(calls), name])
        return {"calls": int(Path(folder, "calls").read_text())}

    def vandalise(self, folder: str, setting: str, seed: int, rounds: int) -> dict[str, int]:
        deeds = self.script(folder, "reflection.st", f"--cores 3 {setting}", [str(seed), str(rounds)])
        # A save may be refused, but what is saved must open.
        if Path(folder, "wreck.image").exists():
            self.run(folder, ["wreck.image"])
        return dict(zip(["deeds", "with no error"], map(int, deeds.split()[-2:]), strict=True))

    def forge(self, folder: str, setting: str, seed: int, rounds: int) -> dict[str, int]:
        mutants = rounds * 250
        answered = self.script(folder, "forgery.st", f"--cores 1 {setting}", [str(seed), str(mutants)])
        return {"mutants": mutants, "that answered": int(answered.split()[-1])}


def rotation(settings: list[str], start: int) -> Iterator[str]:
    return cycle(settings[start % len(settings) :] + settings[: start % len(settings)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trial", choices=["primitives", "reflection", "forgery"])
    parser.add_argument("--weft", default="target/release/weft")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--settings", nargs="+", default=SETTINGS, help="each run takes the next of these options")
    parser.add_argument("--only", nargs="+", metavar="PRIMITIVE")
    parser.add_argument("--calls", type=int, default=200, help="of each primitive for each receiver")
    parser.add_argument("--runs", type=int, default=12, help="of the other trials")
    parser.add_argument("--rounds", type=int, default=20, help="in each such run")
    options = parser.parse_args()
    trials = Trials(str(Path(options.weft).resolve()), options.seed)
    is_sweep = options.trial == "primitives"
    seeds = range(options.seed, options.seed + options.runs)
    runs: list[str | int] = [*(options.only or trials.primitives())] if is_sweep else [*seeds]
    totals: Counter[str] = Counter()
    faults = 0
    for each, setting in zip(runs, rotation(options.settings, options.seed), strict=False):
        with tempfile.TemporaryDirectory() as folder:
            try:
                if isinstance(each, str):
                    totals.update(trials.sweep(folder, setting, each, options.calls))
                else:
                    trial = trials.forge if options.trial == "forgery" else trials.vandalise
                    totals.update(trial(folder, setting, each, options.rounds))
            except Fault as fault:
                print(fault, flush=True)
                faults += 1
    print(*(f"{count} {name}," for name, count in totals.items()), f"in {len(runs)} runs: {faults} faults")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
