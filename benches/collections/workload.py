#!/usr/bin/env python3
"""Everyday work on dictionaries, lists, strings and sorting. workload.st does the same in Smalltalk.

Each line of output is a part's name, its checksum and its milliseconds.
"""

import time
from collections import deque
from collections.abc import Callable, Iterable


def checksum(numbers: Iterable[int]) -> int:
    total = 0
    for each in numbers:
        total = (total * 31 + each) % 1_000_000_007
    return total


class Workload:
    def __init__(self) -> None:
        self.seed = 42

    def next_below(self, limit: int) -> int:
        self.seed = self.seed * 48271 % 2147483647
        return self.seed % limit

    def numbers(self, count: int, limit: int) -> list[int]:
        return [self.next_below(limit) for _ in range(count)]

    def words(self, count: int) -> list[str]:
        return [f"word{each}" for each in self.numbers(count, 50_000)]

    def integer_keys(self) -> int:
        table: dict[int, int] = {}
        for each in range(1, 500_001):
            table[self.next_below(1_000_000)] = each
        found = 0
        for key in range(1, 1_000_001):
            found += table.get(key, 0)
        for key in range(1, 1_000_001, 3):
            table.pop(key, None)
        for key, value in table.items():
            found += key ^ value
        return found + len(table)

    def word_counts(self) -> int:
        words = self.words(200_000)
        counts: dict[str, int] = {}
        for _ in range(5):
            for word in words:
                counts[word] = counts.get(word, 0) + 1
        return sum(len(word) * count * count for word, count in counts.items())

    def lists(self) -> int:
        total = 0
        for _ in range(10):
            items: list[int] = []
            for each in range(1, 200_001):
                items.append(each)
            total += checksum([each * each for each in items if each % 3 == 0])
            while items:
                total += items.pop()
        return total

    def queue(self) -> int:
        """A breadth-first search of the numbers that doubling, tripling and adding seven reach."""
        pending = deque([1])
        seen = {1}
        total = 0
        while pending:
            number = pending.popleft()
            total = (total * 31 + number) % 1_000_000_007
            for following in (number * 2, number * 3, number + 7):
                if following < 600_000 and following not in seen:
                    seen.add(following)
                    pending.append(following)
        return total

    def strings(self) -> int:
        words = self.words(100_000)
        total = 0
        for _ in range(5):
            text = "".join([f"{word} " for word in words])
            parts = [word[::-1].upper() for word in text.split()]
            total += sum(1 for word in parts if word.startswith("7"))
            total += len(", ".join(parts).replace("DROW", "-"))
            total += sum(1 for character in text if character.isdigit())
        return total

    def sort_numbers(self) -> int:
        return checksum(sorted(self.numbers(500_000, 1_000_000_000)))

    def sort_words(self) -> int:
        return checksum([ord(word[-1]) for word in sorted(self.words(200_000))])

    def sort_records(self) -> int:
        records = [(self.next_below(1000), index) for index in range(1, 200_001)]
        records.sort(key=lambda each: each[0])
        return checksum([each[1] for each in records])


PARTS: dict[str, Callable[[Workload], int]] = {
    "integerKeys": Workload.integer_keys,
    "wordCounts": Workload.word_counts,
    "lists": Workload.lists,
    "queue": Workload.queue,
    "strings": Workload.strings,
    "sortNumbers": Workload.sort_numbers,
    "sortWords": Workload.sort_words,
    "sortRecords": Workload.sort_records,
}


def main() -> None:
    for name, part in PARTS.items():
        start = time.perf_counter()
        result = part(Workload())
        print(name, result, round((time.perf_counter() - start) * 1000))


if __name__ == "__main__":
    main()
