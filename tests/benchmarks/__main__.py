"""Run the benchmarks and print a Markdown table. Exits with 1 where a target is missed."""

import argparse
import os
import platform
import sys
import tempfile
import time
from pathlib import Path

from extractor.batch.settings import cores
from tests.benchmarks.cases import BENCHMARKS, NEED_REAL_FILINGS, SHARED, Row
from tests.benchmarks.measure import others_seconds

# The share of one core, taken by other programs, above which wall times say little.
_BUSY = 0.1


def _line(row: Row) -> str:
    target = f"{row.target[0]} {row.target[1]:g}{'' if row.holds else ', missed'}" if row.target else ""
    figure = f"{row.figure:.0f}" if row.figure >= 100 else f"{row.figure:.3g}"
    return f"| {row.work} | {row.measured} | {row.baseline} | {figure} | {target} |"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"some of: {', '.join(BENCHMARKS)} (default: all)")
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)
    began, all_hold, disturbed = time.perf_counter(), True, []
    print("| work | time | baseline, same run | figure | target |\n| --- | --- | --- | --- | --- |")
    for name in names:
        if BENCHMARKS[name] in NEED_REAL_FILINGS and not SHARED.is_dir():
            print(f"| {name}: skipped, as the folder of real filings (../shared) is absent | | | | |")
            continue
        since, others = time.perf_counter(), others_seconds()
        with tempfile.TemporaryDirectory() as folder:
            for row in BENCHMARKS[name](Path(folder)):
                print(_line(row))
                all_hold &= row.holds
        if os.name == "posix" and (share := (others_seconds() - others) / (time.perf_counter() - since)) > _BUSY:
            disturbed.append(f"{name} ({share:.1f})")
    if disturbed:
        print(f"\nCores taken by other programs during: {', '.join(disturbed)}. Repeat those on a quiet machine.")
    machine = f"{cores()} cores, {platform.system()} {platform.machine()}, Python {platform.python_version()}"
    print(f"\n{machine}; {time.perf_counter() - began:.0f} s in all")
    return 0 if all_hold else 1


if __name__ == "__main__":
    sys.exit(main())
