#!/usr/bin/env python3
"""Times Ctrl-C in a pseudo-terminal, and compares a program's speed before it and after `continue`."""

import argparse
import os
import pty
import random
import signal
import statistics
import tempfile
import time
from pathlib import Path

PROMPT = b"(weft) "
ROUNDS = 9
# The first rounds may still be waiting for the compiler.
WARM_UP = 3


class Terminal:
    def __init__(self, command: list[str], state: str) -> None:
        self.unread = b""
        self.pid, self.descriptor = pty.fork()
        if self.pid == 0:
            os.execvpe(command[0], command, {**os.environ, "TERM": "xterm", "XDG_STATE_HOME": state})

    def expect(self, text: bytes) -> bytes:
        while text not in self.unread:
            self.unread += os.read(self.descriptor, 4096)
        before, _, self.unread = self.unread.partition(text)
        return before

    def press(self, keys: bytes) -> None:
        os.write(self.descriptor, keys)

    def round_time(self) -> float:
        times = []
        for _ in range(WARM_UP + ROUNDS):
            self.expect(b"round ")
            times.append(int(self.expect(b"\r")))
        return statistics.median(times[WARM_UP:])

    def interrupt(self) -> float:
        """Milliseconds from the key to the prompt, by when the stop has been shown."""
        time.sleep(random.uniform(0, 0.02))
        start = time.perf_counter()
        self.press(b"\x03")
        self.expect(PROMPT)
        return (time.perf_counter() - start) * 1000

    def close(self) -> None:
        os.kill(self.pid, signal.SIGKILL)
        os.waitpid(self.pid, 0)
        os.close(self.descriptor)


def measure(command: list[str], runs: int, state: str) -> str:
    stops, continued, stepped = [], [], []
    for _ in range(runs):
        terminal = Terminal(command, state)
        try:
            before = terminal.round_time()
            stops.append(terminal.interrupt())
            terminal.press(b"continue\r")
            continued.append(terminal.round_time() / before)
            stops.append(terminal.interrupt())
            for _ in range(3):
                terminal.press(b"step\r")
                terminal.expect(b"\n")
                terminal.expect(PROMPT)
            terminal.press(b"continue\r")
            stepped.append(terminal.round_time() / before)
        finally:
            terminal.close()
    median = statistics.median
    return f"{median(stops):.1f} | {max(stops):.1f} | {median(continued):.2f} | {median(stepped):.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--weft", required=True, help="the executable")
    parser.add_argument("--runs", type=int, default=10)
    options = parser.parse_args()
    print("| program | Ctrl-C to prompt, median ms | worst ms | time after `continue` | after `step` too |")
    print("| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as state:
        for program in sorted(Path(__file__).parent.glob("*.st")):
            print(f"| `{program.name}` | {measure([options.weft, str(program)], options.runs, state)} |")


if __name__ == "__main__":
    main()
