#!/usr/bin/env python3
"""List the names of Pharo's classes, so that Weft can tell code that needs them from code that has a misspelt name.

Writes graphical-classes.txt, for the user interface and the tools, and other-classes.txt beside this script.
It reads only the names of files, from each given revision of a clone of pharo-project/pharo.
"""

import argparse
import re
import subprocess
from pathlib import Path

# Families whose names share a prefix. Most of them live in repositories of their own.
PREFIXES = (
    "Athens Bl Br Cly Cm Cmd Co Ep FT GLM GT Gt Ice KM LGit MC Metacello Mic NEC OSWindow RG RS RT Re Rub SDL SH Sp "
    "SmalltalkCI St Syc TCm TCly TGLM TRS TSp TSt DT DrTests"
).split()
ELSEWHERE = (
    "AbstractWidgetPresenter ComposableModel ComposablePresenter CustomHelp EyeInspector HelpBrowser HelpTopic "
    "Iceberg SmalltalkCI SpecLayout SystemHelp WikiStyleHelpBuilder World"
).split()
GRAPHICAL_PACKAGE = re.compile(
    r"Athens|Beautiful|Calypso|Commander|DebugPoints|Debugger|Emergency|EmbeddedFreeType|Enlumineur|Epicea|Fonts"
    r"|FormCanvas|FreeType|General-Rules|Gofer|Graphics|Growl|Heuristic|Hiedra|Images|Keymapping|Manifest"
    r"|MenuRegistration|Metacello|Monticello|Morphic|NECompletion|Native-Browser|Nautilus|OSWindow|Ombu|PharoDocComment"
    r"|Polymorph|ProfStef|Refactoring|Renraku|Ring|Rubric|Settings|Shout|Specific-Rules|StartupPreferences"
    r"|System-(Settings|Sound|FileRegistry)|SystemCommands|Text-(Edition|Scanning)|Tool|UIManager|WebBrowser"
    r"|.*-(UI|Rules|Tools?)$"
)


def classes_in(clone: Path, revision: str) -> list[tuple[str, str]]:
    """Each package, with the name of one of its classes or traits."""
    command = ["git", "-C", str(clone), "ls-tree", "-r", "--name-only", revision, "src"]
    listing = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return re.findall(r"^src/([^/]+)/(\w+)\.(?:class|trait)\.st$", listing, re.MULTILINE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone", type=Path)
    parser.add_argument(
        "revisions", nargs="+", help="Pharo7.0 to Pharo13, since projects still extend classes that have gone"
    )
    args = parser.parse_args()
    has_prefix = re.compile(f"({'|'.join(PREFIXES)})[A-Z][a-z]|.*Morph$|BaselineOf|Manifest[A-Z]")
    graphical = {f"{prefix}*" for prefix in PREFIXES} | set(ELSEWHERE)
    other = set()
    for revision in args.revisions:
        for package, name in classes_in(args.clone, revision):
            if has_prefix.match(name) or name.endswith("Test") or "Example" in package:
                continue
            if GRAPHICAL_PACKAGE.match(package):
                if "Test" not in package or name.endswith("TestCase"):
                    graphical.add(name)
            elif "Test" not in package:
                other.add(name)
    for kind, names in ("graphical", graphical - other), ("other", other):
        Path(__file__).with_name(f"{kind}-classes.txt").write_text("".join(f"{name}\n" for name in sorted(names)))


if __name__ == "__main__":
    main()
