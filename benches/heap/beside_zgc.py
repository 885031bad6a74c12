#!/usr/bin/env python3
"""Compares Weft's stalls with those of Java's ZGC and Node, and prints Markdown tables."""

import argparse
import os
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
REPORT = """
done = function(summary, latency)
  local errors = summary.errors.connect + summary.errors.read + summary.errors.write + summary.errors.status
  print("figures", summary.requests, errors + summary.errors.timeout, latency:percentile(99.9), latency.max)
end
"""


def run_cache(command: list[str]) -> tuple[float, float, float]:
    """The longest stall in ms, the time in s, and the peak memory in GB."""
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    output = process.stdout.read() if process.stdout else ""
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed:\n{output}")
    stall, total = map(int, output.split())
    return stall, total / 1000, usage.ru_maxrss * 1024 / 1e9


def compare_caches(commands: dict[str, list[str]], rounds: int) -> None:
    """The sides take turns. Each figure is a median."""
    print("| records | runtime | longest stall, ms | time, s | peak, GB |\n| --- | --- | --- | --- | --- |")
    for records in [6_000_000, 600_000]:
        turns = [[run_cache([*command, str(records)]) for command in commands.values()] for _ in range(rounds)]
        for name, runs in zip(commands, zip(*turns, strict=True), strict=True):
            stall, total, peak = (statistics.median(figures) for figures in zip(*runs, strict=True))
            print(f"| {records:,} | {name} | {stall:.0f} | {total:.1f} | {peak:.2f} |", flush=True)


def load_service(weft: str, wrk: str, seconds: int) -> None:
    command = [weft, "--stats", str(FOLDER / "service.st")]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    with server, tempfile.NamedTemporaryFile("w", suffix=".lua") as script:
        try:
            print(REPORT, file=script, flush=True)
            port = int(server.stdout.readline() if server.stdout else "")
            load = [wrk, "-t1", "-c64", "-s", script.name, f"http://127.0.0.1:{port}/"]
            subprocess.run([*load, "-d3s"], capture_output=True, check=True)
            report = subprocess.run([*load, f"-d{seconds}s"], capture_output=True, text=True, check=True).stdout
        finally:
            server.terminate()
        stats = server.communicate()[1]
    requests, errors, high, longest = map(int, report.partition("figures")[2].split())
    cycles = re.findall(r"concurrent cycles: (\d+)", stats)[0]
    print("\n| requests a second | errors | 99.9th percentile, ms | longest, ms | cycles since the start |")
    print("| --- | --- | --- | --- | --- |")
    print(f"| {requests / seconds:,.0f} | {errors} | {high / 1000:.1f} | {longest / 1000:.1f} | {cycles} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weft", help="the executable")
    for program in ["java", "node", "wrk"]:
        parser.add_argument(f"--{program}", help="the executable, if its part is to be run")
    parser.add_argument("--rounds", type=int, default=3, help="of the cache")
    parser.add_argument("--seconds", type=int, default=40, help="of load on the service")
    args = parser.parse_args()
    commands = {"Weft": [args.weft, str(FOLDER / "cache.st")]}
    if args.java:
        commands["ZGC"] = [args.java, "-XX:+UseZGC", str(FOLDER / "Cache.java")]
    if args.node:
        commands["Node"] = [args.node, "--max-old-space-size=8192", str(FOLDER / "cache.mjs")]
    if args.rounds > 0:
        compare_caches(commands, args.rounds)
    if args.wrk:
        load_service(args.weft, args.wrk, args.seconds)


if __name__ == "__main__":
    main()
