#!/usr/bin/env python3
"""Rewrites image/library/shielded.txt, which lists the library's methods that Pharo's classes lack.

It compares the library with a clone of pharo-project/pharo, of which it reads only the names of classes, traits and
selectors. The hooks in the table of docs/extending.md count as Pharo's.
"""

import argparse
import re
import subprocess
import tarfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = ROOT / "image/library"
HOOKS = ROOT / "docs/extending.md"
HEADING = """\
# The methods that Pharo's classes lack. A program's method of such a name does not answer the library's sends.
# `open` marks a subclass that has the selector in Pharo. tools/shield/regenerate.py writes this file.
"""

DEFINITION = re.compile(r"^(Class|Trait) \{(.*?)\}\s*$(?!\n\s+#)", re.S | re.M)
METHOD = re.compile(r"^\{ ?#category ?: [^\n]*\}\n(\w+)( class| classSide)? >> ([^\[]*)\[", re.M)
ABSTRACT = re.compile(METHOD.pattern + r'\s*(?:"[^"]*"\s*)?(?:\^ )?self subclassResponsibility\s*\]', re.M)
HOOK = re.compile(r"`(\w+(?: class)?)>>([^`]+)`")


def selector_of(pattern: str) -> str:
    first = re.search(r"\w+|[^\w\s]+", pattern)
    return "".join(re.findall(r"\w+:", pattern)) or (first[0] if first else "")


def names_after(key: str, definition: str) -> list[str]:
    value = re.search(rf"#{key} ?: ('[^']*'|#\w+)", definition)
    return re.findall(r"\w+", value[1]) if value else []


@dataclass
class System:
    """The sides of classes, each named as `Point` or `Point class`."""

    superclasses: dict[str, str | None] = field(default_factory=dict)
    traits: dict[str, list[str]] = field(default_factory=dict)
    selectors: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    @staticmethod
    def of(sources: Iterable[str], methods: re.Pattern[str] = METHOD) -> "System":
        system = System()
        for source in sources:
            if definition := DEFINITION.search(source):
                system.define(definition[2], is_trait=definition[1] == "Trait")
            for name, side, pattern in methods.findall(source):
                system.selectors[f"{name} class" if side else name].add(selector_of(pattern))
        return system

    def define(self, definition: str, is_trait: bool) -> None:
        name, traits = names_after("name", definition)[0], names_after("traits", definition)
        self.traits[name] = traits
        self.traits[f"{name} class"] = [f"{each} class" for each in traits]
        if not is_trait:
            parent = next((each for each in names_after("superclass", definition) if each != "nil"), None)
            self.superclasses[name] = parent
            self.superclasses[f"{name} class"] = f"{parent} class" if parent else "Class"

    def lineage(self, side: str | None) -> Iterator[str]:
        while side:
            yield side
            side = self.superclasses.get(side)

    def defined_by(self, side: str) -> set[str]:
        return self.selectors[side].union(*map(self.defined_by, self.traits.get(side, [])))

    def understood_by(self, side: str) -> set[str]:
        return set().union(*map(self.defined_by, self.lineage(side)))


def library_sources() -> Iterator[str]:
    return (path.read_text() for path in LIBRARY.glob("*/*.st") if not path.parent.name.endswith("-Tests"))


def pharo_sources(clone: Path, revision: str) -> Iterator[str]:
    with subprocess.Popen(["git", "-C", clone, "archive", revision, "src"], stdout=subprocess.PIPE) as git:
        with tarfile.open(fileobj=git.stdout, mode="r|") as archive:
            for member in archive:
                if member.name.endswith(".st") and (file := archive.extractfile(member)):
                    yield file.read().decode(errors="replace")
    if git.returncode:
        raise SystemExit(f"cannot read {revision} of {clone}")


def hooks() -> System:
    found = System()
    for row in re.findall(r"^\|[^|]*", HOOKS.read_text().partition("## Hooks")[2], re.M):
        for side, selector in HOOK.findall(row):
            found.selectors[side].add(selector)
    return found


def lacking(library: System, pharos: list[System]) -> dict[str, set[str]]:
    """For each side that Pharo also has, the selectors that only the library's understands."""
    named, found = hooks(), {}
    for side in library.superclasses:
        if versions := [pharo for pharo in pharos if side in pharo.superclasses]:
            allowed = [pharo.understood_by(side) for pharo in versions]
            allowed += [named.selectors[each] for each in library.lineage(side)]
            found[side] = library.understood_by(side).difference(*allowed)
    return found


def entries(library: System, lacks: dict[str, set[str]]) -> Iterator[str]:
    # A class that Pharo lacks is judged by those of Pharo's that inherit from it.
    below: defaultdict[str, set[str]] = defaultdict(set)
    for side, selectors in lacks.items():
        for ancestor in library.lineage(side):
            below[ancestor] |= selectors
    abstract = System.of(library_sources(), ABSTRACT)
    shielded: dict[str | None, set[str]] = {None: set()}
    for side in sorted(library.superclasses, key=lambda side: len(list(library.lineage(side)))):
        inherited, defined = shielded[library.superclasses[side]], library.defined_by(side)
        own = lacks.get(side, inherited | below[side]) - abstract.selectors[side]
        shielded[side] = own & (inherited | defined)
        yield from (f"{side}>>{selector}" for selector in own & defined)
        yield from (f"{side}>>{selector} open" for selector in inherited - own - defined)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pharo", type=Path, help="a clone of pharo-project/pharo")
    parser.add_argument("revisions", nargs="*", default=["Pharo12", "Pharo13"], help="by default Pharo12 and Pharo13")
    arguments = parser.parse_args()
    pharos = [System.of(pharo_sources(arguments.pharo, revision)) for revision in arguments.revisions]
    library = System.of(library_sources())
    lines = sorted(entries(library, lacking(library, pharos)))
    (LIBRARY / "shielded.txt").write_text(HEADING + "".join(f"{line}\n" for line in lines))


if __name__ == "__main__":
    main()
