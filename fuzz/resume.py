#!/usr/bin/env python3
"""Changes words of a snapshot's activations, closures and processes, mends the checksum, and resumes it.

The `images` target cannot run what it loads, since a changed program may loop for ever. Here each run is a process
of its own. Any exit code will do, and so will running out of time: a fault is a panic or a signal.
"""

import argparse
import gzip
import random
import struct
import subprocess
import tempfile
import zlib
from collections import Counter
from pathlib import Path

FUZZ = Path(__file__).resolve().parent
SNAPSHOT = FUZZ.parent / "tools/tests/weft/images/version1.image.gz"
HEADER_BYTES = 24
PREAMBLE_WORDS = 2
# From vm/heap/src/known.rs: Context, BlockClosure, SharedVariables, Frame and Process.
RUNNING = {15, 18, 19, 20, 21}
# By the kind in a class key, from vm/heap/src/key.rs.
ELEMENTS_PER_WORD = {1: 1, 2: 1, 3: 8, 4: 2, 6: 1}
NIL, FALSE, TRUE = 7, 15, 23
SETTINGS = [
    ["--mode", "threaded"],
    ["--mode", "bytecode"],
    ["--mode", "auto"],
    ["--mode", "threaded", "--stress", "stack"],
]


def objects(words: list[int]) -> list[tuple[int, range]]:
    """The class number and the words of each object."""
    found, start = [], PREAMBLE_WORDS
    while start < PREAMBLE_WORDS + words[1]:
        key = words[start] >> 32
        end = start + 1 + (key & 1023)
        if per_word := ELEMENTS_PER_WORD.get(key >> 10 & 7):
            end += 1 + (words[end] // 8 + per_word - 1) // per_word
        found.append((key >> 13, range(start, end)))
        start = end
    return found


def with_changes(image: bytes, changes: dict[int, int]) -> bytes:
    body = bytearray(image[HEADER_BYTES:])
    for index, word in changes.items():
        struct.pack_into("<Q", body, index * 8, word % 2**64)
    return image[:12] + struct.pack("<I", zlib.crc32(body)) + image[16:HEADER_BYTES] + body


def outcome_of(command: list[str | Path], folder: str) -> str:
    try:
        run = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=3, check=False)
    except subprocess.TimeoutExpired as expired:
        return "fault" if b"panicked" in (expired.stderr or b"") else "out of time"
    if run.returncode < 0 or b"panicked" in run.stderr:
        return "fault"
    return "refused" if b"cannot start from" in run.stderr else "ran"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weft", type=Path, help="the executable to try")
    parser.add_argument("--runs", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0, help="that of the first run")
    options = parser.parse_args()
    image = gzip.decompress(SNAPSHOT.read_bytes())
    words = [word for (word,) in struct.iter_unpack("<Q", image[HEADER_BYTES:])]
    running = [extent for number, extent in objects(words) if number in RUNNING]
    slots = [index for extent in running for index in extent[1:]] + list(range(PREAMBLE_WORDS + words[1], len(words)))
    references = [(extent.start - PREAMBLE_WORDS) * 8 + 1 for extent in running]
    outcomes: Counter[str] = Counter()
    for seed in range(options.seed, options.seed + options.runs):
        dice = random.Random(seed)
        changes = {}
        for index in dice.sample(slots, dice.randint(1, 3)):
            number = dice.choice([0, 1, -1, 2**31, 2**59, dice.randrange(100)]) * 8
            nearby = words[index] + dice.choice([-16, -8, 8, 16])
            constant = dice.choice([NIL, FALSE, TRUE])
            changes[index] = dice.choice([words[dice.choice(slots)], dice.choice(references), number, nearby, constant])
        changed, settings = with_changes(image, changes), dice.choice(SETTINGS)
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "changed.image").write_bytes(changed)
            outcome = outcome_of([options.weft.resolve(), "--max-heap", "256M", *settings, "changed.image"], folder)
        outcomes[outcome] += 1
        if outcome == "fault":
            kept = FUZZ / "artifacts" / f"resume-{seed}.image"
            kept.parent.mkdir(exist_ok=True)
            kept.write_bytes(changed)
            print("fault:", *settings, kept, flush=True)
    print(dict(outcomes))
    raise SystemExit(1 if outcomes["fault"] else 0)


if __name__ == "__main__":
    main()
