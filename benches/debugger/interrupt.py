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
ROUNDS = 30


class Terminal:
    def __init__(self, command: list[str], state: str) -> None:
        self.unread = b""
        self.pid, self.descriptor = pty.fork()
        if self.pid == 0:
            settings = {"TERM": "xterm", "NO_COLOR": "", "XDG_STATE_HOME": state}
            os.execvpe(command[0], command, {**os.environ, **settings})

    def expect(self, text: bytes) -> bytes:
        while text not in self.unread:
            self.unread += os.read(self.descriptor, 4096)
        before, _, self.unread = self.unread.partition(text)
        return before

    def press(self, keys: bytes) -> None:
        os.write(self.descriptor, keys)

    def round_time(self) -> float:
        """That of the fastest round, since other work on the machine only ever slows one down."""
        times = []
        for _ in range(ROUNDS):
            self.expect(b"round ")
            times.append(int(self.expect(b"\r")))
        return min(times)

    def interrupt(self) -> tuple[float, float]:
        """Milliseconds from the key until the source is shown with its mark, and until the prompt."""
        time.sleep(random.uniform(0, 0.02))
        start = time.perf_counter()
        self.press(b"\x03")
        self.expect(b"^\x1b[0m")
        shown = time.perf_counter()
        self.expect(PROMPT)
        return (shown - start) * 1000, (time.perf_counter() - start) * 1000

    def close(self) -> None:
        os.kill(self.pid, signal.SIGKILL)
        os.waitpid(self.pid, 0)
        os.close(self.descriptor)


def measure(command: list[str], runs: int, state: str) -> str:
    stops, continued, stepped = [], [], []
    for _ in range(runs):
        terminal = Terminal(command, state)
        try:
            # Code is compiled more than once in the first rounds, and its speed changes.
            terminal.round_time()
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
    shown, prompted = zip(*stops, strict=True)
    times = f"{median(shown):.1f} | {max(shown):.1f} | {median(prompted):.1f}"
    return f"{times} | {median(continued):.2f} | {median(stepped):.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--weft", required=True, help="the executable")
    parser.add_argument("--runs", type=int, default=10)
    options = parser.parse_args()
    print("| program | to the stop, ms | worst | to the prompt, ms | after `continue` | after `step` |")
    print("| --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as state:
        for program in sorted(Path(__file__).parent.glob("*.st")):
            print(f"| `{program.name}` | {measure([options.weft, str(program)], options.runs, state)} |")


if __name__ == "__main__":
    main()
