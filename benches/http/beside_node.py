#!/usr/bin/env python3
"""Compares Weft's HTTP server with Node's under wrk, on loopback, and prints Markdown tables."""

import argparse
import re
import resource
import socket
import statistics
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
MILLISECONDS = {"us": 0.001, "ms": 1, "s": 1000}


@dataclass
class Load:
    requests: int
    rate: float
    p99: float


@dataclass
class Server:
    program: str
    pid: int
    port: int

    def megabytes(self) -> str:
        return f"{int(find(r'VmRSS:.*?([0-9]+)', Path(f'/proc/{self.pid}/status').read_text())[1]) / 1024:.0f}"

    def count(self, folder: str) -> str:
        return str(len(list(Path(f"/proc/{self.pid}/{folder}").iterdir())))

    def load(self, wrk: str, path: str, seconds: int) -> Load:
        # A busy Node takes seconds to accept all 64 connections, which is beyond wrk's own time-out.
        options = ["-t1", "-c64", f"-d{seconds}s", "--timeout", "30s", "--latency"]
        command = [wrk, *options, f"http://127.0.0.1:{self.port}/{path}"]
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        if "Socket errors" in report or "Non-2xx" in report:
            sys.exit(f"some requests to {self.program} failed:\n{report}")
        p99 = find(r"99%\s+([\d.]+)(\w+)", report)
        requests, rate = find(r"(\d+) requests in", report), find(r"Requests/sec:\s+([\d.]+)", report)
        return Load(int(requests[1]), float(rate[1]), float(p99[1]) * MILLISECONDS[p99[2]])


def find(pattern: str, text: str) -> re.Match[str]:
    return re.search(pattern, text) or sys.exit(f"no {pattern} in:\n{text}")


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*names: str) -> None:
    print()
    row(*names)
    row(*["---"] * len(names))


@contextmanager
def serving(command: list[str]) -> Iterator[Server]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Server(command[0], process.pid, int(process.stdout.readline() if process.stdout else ""))
        finally:
            process.kill()


def compare_rates(commands: dict[str, list[str]], wrk: str, seconds: int, rounds: int) -> None:
    """The servers take turns, after one to warm up. Each figure is a median."""
    table("handler", "server", "requests a second", "99th percentile, ms")
    for path in ["json", "work"]:
        with ExitStack() as stack:
            servers = [stack.enter_context(serving(command)) for command in commands.values()]
            turns = [[it.load(wrk, path, seconds) for it in servers] for _ in range(1 + rounds)]
        for name, loads in zip(commands, zip(*turns[1:], strict=True), strict=True):
            rate, p99 = statistics.median(it.rate for it in loads), statistics.median(it.p99 for it in loads)
            row(path, name, f"{rate:,.0f}", f"{p99:.2f}")


def compare_idle(commands: dict[str, list[str]], count: int) -> None:
    table(f"{count:,} idle connections, one request each", "MB", "threads")
    for name, command in commands.items():
        with serving(command) as server, ExitStack() as stack:
            for _ in range(count):
                connection = stack.enter_context(socket.create_connection(("127.0.0.1", server.port), 30))
                connection.sendall(b"GET /json HTTP/1.1\r\nHost: a\r\n\r\n")
                if not connection.recv(4096).startswith(b"HTTP/1.1 200"):
                    sys.exit(f"{name} refused a connection")
            row(name, server.megabytes(), server.count("task"))


def watch_growth(command: list[str], wrk: str, seconds: int, total: int) -> None:
    table("Weft, after requests", "MB", "descriptors")
    with serving(command) as server:
        done = 0
        while done < total:
            done += server.load(wrk, "json", seconds).requests
            row(f"{done:,}", server.megabytes(), server.count("fd"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for program in ["weft", "node", "wrk"]:
        parser.add_argument(program, help="the executable")
    parser.add_argument("--seconds", type=int, default=5, help="of each run of wrk")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--idle", type=int, default=10_000, help="connections")
    parser.add_argument("--requests", type=int, default=1_000_000, help="over which to watch for growth")
    args = parser.parse_args()
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))
    commands = {"Weft": [args.weft, str(FOLDER / "server.st")], "Node": [args.node, str(FOLDER / "server.mjs")]}
    compare_rates(commands, args.wrk, args.seconds, args.rounds)
    compare_idle(commands, args.idle)
    watch_growth(commands["Weft"], args.wrk, args.seconds, args.requests)


if __name__ == "__main__":
    main()
