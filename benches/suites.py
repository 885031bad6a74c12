#!/usr/bin/env python3
"""Run other projects' SUnit suites on Weft, from unchanged checkouts, and print the pass counts.

The tests that ought to run are counted from the source files, so a test that fails to load, or that a
crash takes with it, counts as failed. Tests that skip themselves are listed apart, and left out of the rate.
Some tests name outside hosts, so each run has a network namespace with loopback alone.
Exits with 1 if a suite is below its target.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

KERNEL_CLASSES = (
    "True False UndefinedObject Character Magnitude Number Integer SmallInteger LargePositiveInteger "
    "LargeNegativeInteger Fraction Float ScaledDecimal BlockClosure Exception Become"
)
# The classes that the kernel's tests use, besides their superclasses.
KERNEL_FIXTURES = "ExceptionTester MyTestError MyResumableTestError MyTestNotification"
COLLECTION_CLASSES = (
    "Array OrderedCollection SortedCollection Interval LinkedList Set Bag Dictionary "
    "IdentityDictionary String Symbol ReadStream WriteStream Generator"
)
PETIT_PACKAGES = ("PetitParser", "PetitParser-Examples", "PetitTests", "PetitParser-Tests")
CORPUS = Path(__file__).resolve().with_name("corpus")
# Each file of the corpus, with the share that must pass in each of its suites.
CORPUS_TARGETS = {"libraries": 90, "pharo": 60}
LOOPBACK_ONLY = ["unshare", "--net", "--map-root-user", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"]
SECONDS_PER_TEST = 20
SECONDS_PER_RUN = 900


@dataclass
class Definition:
    """What a Tonel file says about the tests of its class or trait."""

    path: Path
    superclass: str
    traits: str
    own_tests: set[str]
    is_abstract: bool
    always_inherits: bool


class Sources:
    """The classes and traits under some paths, by name."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.definitions: dict[str, Definition] = {}
        for path in paths:
            for file in sorted(path.rglob("*.st")) if path.is_dir() else [path]:
                if file.name.endswith((".class.st", ".trait.st")):
                    self._read(file)

    def _read(self, file: Path) -> None:
        name = file.name.split(".")[0]
        text = file.read_text(encoding="utf-8", errors="replace")
        superclass = re.search(r"^\t#superclass : [#']+(\w+)", text, re.MULTILINE)
        traits = re.search(r"^\t#traits : '(.*)'", text, re.MULTILINE)
        self.definitions[name] = Definition(
            path=file,
            superclass=superclass[1] if superclass else "",
            traits=traits[1] if traits else "",
            own_tests=set(re.findall(rf"^{name} >> (test\w*)\s*\[", text, re.MULTILINE)),
            is_abstract=f"{name} class >> isAbstract" in text,
            always_inherits=f"{name} class >> shouldInheritSelectors" in text,
        )

    def local_tests(self, name: str) -> set[str]:
        """The tests that a class or trait defines, or takes from its traits."""
        definition = self.definitions.get(name)
        if definition is None:
            return set()
        tests = set(definition.own_tests)
        for trait, excluded in re.findall(r"(\w+)\s*(?:-\s*\{([^}]*)\})?", definition.traits):
            tests |= self.local_tests(trait) - set(re.findall(r"\w+", excluded))
        return tests

    def ancestry(self, name: str) -> list[str]:
        """The class and those of its superclasses that are among these sources."""
        if name not in self.definitions:
            return []
        return [name, *self.ancestry(self.definitions[name].superclass)]

    def tests(self, name: str) -> set[str]:
        """What SUnit runs for a class: it inherits from an abstract superclass, or if it has no tests."""
        definition = self.definitions[name]
        if definition.is_abstract:
            return set()
        selectors = self.local_tests(name)
        parent = self.definitions.get(definition.superclass)
        if parent and (parent.is_abstract or definition.always_inherits or not selectors):
            selectors = selectors.union(*map(self.local_tests, self.ancestry(name)))
        return {f"{name}>>{selector}" for selector in selectors}

    def test_classes(self, under: Path) -> list[str]:
        return [name for name, each in self.definitions.items() if each.path.is_relative_to(under)]


@dataclass
class Run:
    """One use of `weft test`: what it loads, and the classes whose tests it runs."""

    paths: list[Path]
    classes: list[str]
    # Where no classes are named, all the tests of `paths` run, with these loaded first.
    support: list[Path] = field(default_factory=list)

    def arguments(self) -> list[str]:
        selection = ["--filter", f"^({'|'.join(self.classes)})>>"] if self.classes else []
        return [*selection, *(f"--load={path}" for path in self.support), *map(str, self.paths)]

    def written(self) -> int:
        """How many tests the files define, whatever classes inherit them."""
        tonel = (file.read_text(errors="replace") for path in self.paths for file in path.glob("*.class.st"))
        filetree = (file for path in self.paths for file in path.glob("*Test.class/instance/test*.st"))
        count = sum(len(re.findall(r"^\w+Tests?(?:Case)? >> test\w* \[", text, re.MULTILINE)) for text in tonel)
        return count + sum(file.stem.isidentifier() for file in filetree)

    def expected(self) -> set[str]:
        sources = Sources(self.paths)
        return {test for name in self.classes for test in sources.tests(name)}


@dataclass
class Tally:
    passed: int = 0
    skipped: int = 0
    failures: list[str] = field(default_factory=list)

    @property
    def total(self) -> int:
        return self.passed + len(self.failures)


def exercises(checkout: Path, support: Callable[[str], list[Path]]) -> list[Run]:
    """One run for each exercise, since their class names clash. `support` gives what else each one loads."""
    runs = []
    for exercise in sorted((checkout / "exercises/practice").iterdir()):
        tests = sorted(exercise.glob("*Test.class.st"))
        solution = sorted((exercise / ".meta/solution").glob("*.st"))
        present = {file.name for file in solution}
        extra = [file for file in support(exercise.name) if file.name not in present]
        runs.append(Run([*extra, *solution, *tests], [file.name.split(".")[0] for file in tests]))
    return runs


def exercism(checkout: Path) -> list[Run]:
    """With what the solutions and tests send but keep elsewhere: their extensions, and the real ExercismTest."""

    def support(exercise: str) -> list[Path]:
        package = checkout / f"dev/src/Exercise@{exercise.title().replace('-', '')}"
        return [checkout / "dev/src/ExercismTools/ExercismTest.class.st", *sorted(package.glob("*.extension.st"))]

    return exercises(checkout, support)


def packages(folder: Path, *names: str) -> list[Run]:
    """The last package holds the tests."""
    paths = [folder / name for name in names]
    return [Run(paths, Sources(paths).test_classes(paths[-1]))]


def pharo_kernel(checkout: Path) -> list[Run]:
    sources = Sources([checkout / "src/Kernel-Tests"])
    classes = [f"{name}Test" for name in KERNEL_CLASSES.split()]
    needed = {each for name in classes + KERNEL_FIXTURES.split() for each in sources.ancestry(name)}
    return [Run(sorted(sources.definitions[name].path for name in needed), classes)]


def pharo_collections(checkout: Path) -> list[Run]:
    folders = ["Abstract", "Sequenceable", "Streams", "Strings", "Unordered"]
    paths = [checkout / f"src/Collections-{name}-Tests" for name in folders]
    return [Run(paths, [f"{name}Test" for name in COLLECTION_CLASSES.split()])]


@dataclass
class Suite:
    name: str
    group: str
    target: int
    runs: Callable[[Path], list[Run]]


def corpus_suites(group: str) -> list[Suite]:
    def suite(name: str, paths: dict[str, list[str]]) -> Suite:
        def runs(checkouts: Path) -> list[Run]:
            return [
                Run([checkouts / path for path in paths["tests"]], [], [checkouts / path for path in paths["load"]])
            ]

        return Suite(name, group, CORPUS_TARGETS[group], runs)

    described = tomllib.loads((CORPUS / f"{group}.toml").read_text())["suites"]
    return [suite(name, paths) for name, paths in described.items()]


SUITES = [
    *(suite for group in CORPUS_TARGETS for suite in corpus_suites(group)),
    Suite("exercism", "others", 97, lambda at: exercism(at / "pharo-smalltalk")),
    Suite("NeoJSON", "others", 97, lambda at: packages(at / "NeoJSON/repository", "Neo-JSON-Core", "Neo-JSON-Tests")),
    Suite("NeoCSV", "others", 97, lambda at: packages(at / "NeoCSV/repository", "Neo-CSV-Core", "Neo-CSV-Tests")),
    Suite("PetitParser", "others", 97, lambda at: packages(at / "PetitParser/src", *PETIT_PACKAGES)),
    Suite("Pharo-Kernel", "others", 90, lambda at: pharo_kernel(at / "pharo")),
    Suite("Pharo-Collections", "others", 90, lambda at: pharo_collections(at / "pharo")),
]


def execute(command: list[str], run: Run, scratch: Path, tally: Tally) -> None:
    """Add the outcomes of one run to the tally."""
    report = scratch / "report.xml"
    report.unlink(missing_ok=True)
    command = [*LOOPBACK_ONLY, *command, "--junit", str(report), *run.arguments()]
    try:
        # Some tests write files into the working directory.
        finished = subprocess.run(
            command, cwd=scratch, stdin=subprocess.DEVNULL, capture_output=True, timeout=SECONDS_PER_RUN, check=False
        )
        absence = "not loaded" if report.exists() else f"no report (exit code {finished.returncode})"
    except subprocess.TimeoutExpired:
        absence = "the run timed out"
    missing = run.expected()
    for case in ElementTree.parse(report).iter("testcase") if report.exists() else []:
        # A class name may carry its package, and a selector its parameters.
        selector = re.split(r"\W", case.attrib["name"])[0]
        test = f"{case.attrib['classname'].split('.')[-1]}>>{selector}"
        missing.discard(test)
        problems = case.findall("failure") + case.findall("error")
        if problems:
            tally.failures.append(f"{test}: {' '.join(problems[0].get('message', '').split())[:200]}")
        elif case.find("skipped") is not None:
            tally.skipped += 1
        else:
            tally.passed += 1
    tally.failures += [f"{test}: {absence}" for test in sorted(missing)]
    if not run.classes:
        tally.failures += [f"a test: {absence}"] * (run.written() - tally.total - tally.skipped)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weft", type=Path, help="the weft executable")
    parser.add_argument("checkouts", type=Path, help="a folder of checkouts, each named after its repository")
    parser.add_argument("suites", nargs="*", help="suites, or the groups libraries, pharo and others (default: all)")
    parser.add_argument("--mode", default="auto", help="the execution mode (default: auto)")
    parser.add_argument("--image", type=Path, help="an image to start from, instead of the built-in one")
    parser.add_argument("--failures", action="store_true", help="list each failed test, with its message")
    arguments = parser.parse_intermixed_args()
    if not arguments.weft.is_file():
        parser.error(f"{arguments.weft} is not a file")
    for name in set(arguments.suites) - {name for suite in SUITES for name in (suite.name, suite.group)}:
        parser.error(f"there is no suite named {name}")
    return arguments


def print_row(name: str, tally: Tally) -> None:
    counts = f"{tally.passed:>6} {len(tally.failures):>6} {tally.skipped:>7}"
    print(f"{name:<36} {counts} {tally.passed / max(tally.total, 1):>7.1%}", flush=True)


def main() -> int:
    arguments = parse_arguments()
    command = [str(arguments.weft.resolve()), "test", "--mode", arguments.mode, "--keep-going"]
    command += ["--timeout", str(SECONDS_PER_TEST)]
    if arguments.image:
        command += ["--image", str(arguments.image.resolve())]
    all_on_target = True
    groups: dict[str, Tally] = {}
    print(f"{'suite':<36} {'passed':>6} {'failed':>6} {'skipped':>7} {'rate':>7}")
    for suite in SUITES:
        if arguments.suites and not {suite.name, suite.group} & set(arguments.suites):
            continue
        tally = Tally()
        with tempfile.TemporaryDirectory() as scratch:
            for run in suite.runs(arguments.checkouts.resolve()):
                execute(command, run, Path(scratch), tally)
        all_on_target &= tally.passed * 100 >= suite.target * max(tally.total, 1)
        print_row(suite.name, tally)
        if arguments.failures:
            for failure in tally.failures:
                print(f"    {failure}")
        group = groups.setdefault(suite.group, Tally())
        group.passed += tally.passed
        group.skipped += tally.skipped
        group.failures += tally.failures
    for name, tally in groups.items():
        print_row(f"all of {name}", tally)
    return 0 if all_on_target else 1


if __name__ == "__main__":
    sys.exit(main())
