#!/usr/bin/env python3
"""Times `weft test` on a project that uses XMLParser, with an empty cache and with a warm one.

The project has one trivial test, so a whole run is the time to its first test. The dependencies come from
checkouts, so the first run has no fetch in it.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

BASELINE = """
BaselineOfUser >> baseline: spec [
	<baseline>
	spec for: #common do: [
		spec
			baseline: 'XMLParser' with: [
				spec repository: 'github://pharo-contributions/XML-XMLParser/src'; loads: 'GROUP' ];
			package: 'User' with: [ spec requires: 'XMLParser' ];
			package: 'User-Tests' with: [ spec requires: 'User' ] ]
]
UserTest >> testGreeting [ self assert: (XMLDOMParser parse: '<a/>') root name equals: 'a' ]
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weft", type=Path)
    parser.add_argument("checkouts", type=Path, help="a folder with XML-XMLParser and the repositories that it needs")
    parser.add_argument("--rounds", type=int, default=15)
    args = parser.parse_args()
    weft = str(args.weft.resolve())
    for group in "Core", "default":
        with tempfile.TemporaryDirectory() as scratch:
            project, cache = Path(scratch, "User"), Path(scratch, "cache")
            subprocess.run([weft, "new", project], check=True, capture_output=True)
            baseline, test = BASELINE.replace("GROUP", group).split("UserTest >>")
            with open(project / "src/BaselineOfUser/BaselineOfUser.class.st", "a") as file:
                file.write(baseline)
            with open(project / "src/User-Tests/UserTest.class.st", "a") as file:
                file.write(f"UserTest >>{test}")
            command = [weft, "test", "--offline", "--checkouts", str(args.checkouts), str(project)]
            cold: list[float] = []
            warm: list[float] = []
            for _ in range(args.rounds):
                shutil.rmtree(cache, ignore_errors=True)
                for times in cold, warm:
                    start = time.perf_counter()
                    subprocess.run(
                        command, env=os.environ | {"WEFT_CACHE": str(cache)}, check=True, capture_output=True
                    )
                    times.append(1000 * (time.perf_counter() - start))
        first, second = statistics.median(cold), statistics.median(warm)
        print(f"group {group}: first run {first:.0f} ms, second {second:.0f} ms, ratio {second / first:.2f}")


if __name__ == "__main__":
    main()
