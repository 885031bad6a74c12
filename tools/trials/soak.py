#!/usr/bin/env python3
"""Runs soak.st under the debugger, interrupts it again and again, and checks that its memory stays flat.

Memory is flat if the peak of the last third of the run is within a margin of the peak before. Native code is
the only shared memory, so the system counts it apart. It needs Linux.
"""

import argparse
import os
import random
import select
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

PROGRAM = Path(__file__).resolve().with_name("soak.st")
KINDS = {"RssAnon": "heap and tables", "RssShmem": "native code"}
MARGIN = 1.15
# The collector lets this much garbage gather before it first runs, so a smaller rise says nothing.
SLACK_KB = 2048
PATIENCE = 60
LAST_WORDS = b"done: "


@dataclass
class Soak:
    process: subprocess.Popen[bytes]
    unread: bytes = b""
    interruptions: int = 0
    samples: list[dict[str, int]] = field(default_factory=list)

    def expect(self, text: bytes) -> bool:
        """Answers false if the program comes to its end first."""
        assert self.process.stdout
        while text not in self.unread:
            if not select.select([self.process.stdout], [], [], PATIENCE)[0]:
                sys.exit(f"it hung after {self.unread[-2000:]!r}")
            more = os.read(self.process.stdout.fileno(), 1 << 16)
            if not more:
                return False
            self.unread += more
        before, _, self.unread = self.unread.partition(text)
        return LAST_WORDS not in before

    def tell(self, *commands: str) -> bool:
        """Gives commands at a stop, and then goes on."""
        assert self.process.stdin
        self.process.stdin.write("".join(f"{it}\n" for it in [*commands, "print #going , #on", "continue"]).encode())
        return self.expect(b"goingon")

    def interrupt(self) -> bool:
        assert self.process.stdout
        self.process.send_signal(signal.SIGINT)
        # On a busy machine it may come before `continue` has been obeyed, and at the prompt it only drops the line.
        if not select.select([self.process.stdout], [], [], PATIENCE / 6)[0]:
            self.process.send_signal(signal.SIGINT)
        self.interruptions += 1
        return self.expect(b"Interrupted") and self.tell("processes", "backtrace 5", "locals", "process 1")

    def sample(self) -> None:
        rows = (line.split() for line in Path(f"/proc/{self.process.pid}/status").read_text().splitlines())
        self.samples.append({row[0][:-1]: int(row[1]) for row in rows if row[0][:-1] in KINDS})

    def is_flat(self, kind: str) -> bool:
        third = len(self.samples) // 3
        parts = (self.samples[:third], self.samples[third:-third], self.samples[-third:])
        first, second, last = (max(sample[kind] for sample in part) for part in parts)
        print(f"{KINDS[kind]}: peaks of {first}, {second} and {last} KB in each third")
        return last <= max(first, second) * MARGIN + SLACK_KB


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--weft", default="target/release/weft")
    parser.add_argument("--seconds", type=int, default=600)
    parser.add_argument("--options", default="--stress collect,optimize", help="of weft; `collect` verifies the heap")
    options = parser.parse_args()
    weft = str(Path(options.weft).resolve())
    command = [weft, "debug", "--stats", *options.options.split(), str(PROGRAM), str(options.seconds)]
    with tempfile.TemporaryDirectory() as folder:
        soak = Soak(subprocess.Popen(command, cwd=folder, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        try:
            end, is_running = time.monotonic() + options.seconds - 2, soak.tell()
            while is_running and time.monotonic() < end:
                time.sleep(random.uniform(0.1, 0.5))
                soak.sample()
                is_running = soak.interrupt()
            if not (is_running and soak.expect(LAST_WORDS)):
                sys.exit(f"it ended early, with exit code {soak.process.wait()}: {soak.unread[-2000:]!r}")
            counts = soak.unread + soak.process.communicate(timeout=PATIENCE)[0]
        finally:
            soak.process.kill()
        resumed = subprocess.run([weft, "soak.image"], cwd=folder, stdin=subprocess.DEVNULL, timeout=PATIENCE)
    print(f"{counts.decode().strip()}, interruptions {soak.interruptions}")
    faults = [f"{name} grows" for kind, name in KINDS.items() if not soak.is_flat(kind)]
    faults += [f"exit code {it.returncode}" for it in (soak.process, resumed) if it.returncode != 0]
    sys.exit(", ".join(faults) or None)


if __name__ == "__main__":
    main()
