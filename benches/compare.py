#!/usr/bin/env python3
"""Times Weft beside its peers on Are-We-Fast-Yet and fibonacci.

The sides take turns, and each figure is the best iteration of all rounds. A peer is timed only if its
path is given. Cog needs an image of the same SOM sources, whose Harness class it runs.
"""

import argparse
import math
import os
import re
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

# The sizes in the suite's rebench.conf.
SIZES: dict[str, int] = {
    "DeltaBlue": 12000, "Richards": 100, "Json": 100, "CD": 250, "Havlak": 1500, "Bounce": 1500, "List": 1500,
    "Mandelbrot": 500, "NBody": 250000, "Permute": 1000, "Queens": 1000, "Sieve": 3000, "Storage": 1000,
    "Towers": 600,
}  # fmt: skip
FIBONACCI = "Fibonacci"
SOM = Path(__file__).resolve().parent / "som"


@dataclass
class Timing:
    """Milliseconds and megabytes."""

    best: float = math.inf
    first: float = math.inf
    memory: float = 0


@dataclass
class Side:
    name: str
    command: list[str]
    folder: Path | None = None
    runs_som: bool = True
    timings: dict[str, Timing] = field(default_factory=dict)

    def run(self, program: str, iterations: int) -> None:
        command = [*self.command, program, str(iterations), str(SIZES.get(program, 40))]
        process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True)
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
        times = [int(us) / 1000 for us in re.findall(r"iterations=1 runtime: (\d+)", output)]
        if status != 0 or len(times) != iterations:
            sys.exit(f"{self.name} failed on {program}:\n{output}")
        timing = self.timings.setdefault(program, Timing())
        timing.best = min(timing.best, *times)
        timing.first = min(timing.first, times[0])
        timing.memory = max(timing.memory, usage.ru_maxrss / 1024)


def sides_of(options: argparse.Namespace) -> list[Side]:
    suite = options.awfy.resolve() / "benchmarks"
    sides = []
    if options.cog:
        command = [options.cog, "-vm-display-null", "-vm-sound-null", options.cog_image, "Harness"]
        sides.append(Side("Cog", command))
    for mode in options.modes.split(","):
        loads = ["--load", str(suite / "Smalltalk"), "--load", str(SOM)]
        sides.append(Side(mode, [options.weft, "run", "--mode", mode, *loads, str(SOM.parent / "harness.st")]))
    if options.node:
        sides.append(Side("Node.js", [options.node, "harness.js"], suite / "JavaScript", runs_som=False))
    if options.luajit:
        sides.append(Side("LuaJIT", [options.luajit, "harness.lua"], suite / "Lua", runs_som=False))
    return sides


def mean_ratio(side: Side, base: Side, programs: list[str], figure: str) -> float:
    ratios = [getattr(side.timings[it], figure) / getattr(base.timings[it], figure) for it in programs]
    return math.exp(sum(map(math.log, ratios)) / len(ratios))


def row(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def cell(side: Side, base: Side, program: str) -> str:
    if program not in side.timings:
        return ""
    timing = side.timings[program]
    time = f"{timing.best:.0f} ms" if side is base else f"{timing.best / base.timings[program].best:.2f}"
    return f"{time} ({timing.memory:.0f} MB)"


def chart(sides: list[Side], programs: list[str]) -> str:
    """A dot for each side and program, on a logarithmic scale of time against the first side."""
    colours = ["#777777", "#0072b2", "#56b4e9", "#d55e00", "#009e73", "#cc79a7", "#e69f00"]
    bottom = 50 + 22 * len(programs)

    def x(ratio: float) -> float:
        return 500 + 80 * max(-4.7, min(2.7, math.log2(ratio)))

    parts = [f'<rect width="740" height="{bottom + 45}" fill="white"/>']
    for ratio in (1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4):
        parts.append(f'<path d="M{x(ratio)} 40V{bottom}" stroke="#ddd"/>')
        parts.append(f'<text x="{x(ratio)}" y="{bottom + 16}" text-anchor="middle">{ratio:g}</text>')
    parts.append(f'<text x="300" y="{bottom + 36}">time against {sides[0].name}; further left is faster</text>')
    for line, program in enumerate(programs):
        parts.append(f'<text x="10" y="{60 + 22 * line}">{program}</text>')
    for index, (side, colour) in enumerate(zip(sides, colours, strict=False)):
        parts.append(f'<text x="{120 + 95 * index}" y="22" fill="{colour}">● {side.name}</text>')
        for line, program in enumerate(programs):
            ratio = side.timings[program].best / sides[0].timings[program].best
            parts.append(f'<circle cx="{x(ratio):.0f}" cy="{56 + 22 * line}" r="5" fill="{colour}" opacity=".8"/>')
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 {bottom + 45}" font-family="sans-serif"'
    return "\n".join([head + ' font-size="13">', *parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", default=[*SIZES, FIBONACCI])
    parser.add_argument("--weft", default="target/release/weft")
    parser.add_argument("--awfy", type=Path, required=True, help="a checkout of smarr/are-we-fast-yet")
    parser.add_argument("--cog", help="the Cog virtual machine")
    parser.add_argument("--cog-image", help="an image of the suite's SOM classes and benches/som and benches/cog")
    parser.add_argument("--node")
    parser.add_argument("--luajit")
    parser.add_argument("--modes", default="auto,native,threaded")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--iterations", type=int, default=5)
    parser.add_argument("--chart", type=Path, help="where to write a chart, as SVG")
    options = parser.parse_args()
    if bool(options.cog) != bool(options.cog_image):
        parser.error("--cog and --cog-image go together")
    sides = sides_of(options)
    row(["program", *(side.name for side in sides)])
    row(["---"] * (len(sides) + 1))
    for program in options.programs:
        for _ in range(options.rounds):
            for side in sides:
                if side.runs_som or program != FIBONACCI:
                    side.run(program, options.iterations)
        row([program, *(cell(side, sides[0], program) for side in sides)])
    suite = [program for program in options.programs if program in SIZES]
    if suite:
        for label, figure in (("geometric mean", "best"), ("the same, first iteration", "first")):
            row([label, *(f"{mean_ratio(side, sides[0], suite, figure):.2f}" for side in sides)])
    if options.chart:
        options.chart.write_text(chart(sides, suite))


if __name__ == "__main__":
    main()
