"""`bondterms extract`"""

from __future__ import annotations

import argparse
import atexit
import gc
import math
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from extractor.batch.collector import collecting_seldom
from extractor.batch.settings import Limits, Settings, cores
from extractor.cli.user_grammar import checked_grammar
from extractor.errors import UsageError

if TYPE_CHECKING:
    from extractor.output.run_report import RunReport

_EXIT_CODES = (
    "Exit code: 0 when every document was read, 1 when one could not be (the rest are still written), "
    "2 for a wrong call."
)


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        "extract",
        help="turn filings into term files",
        description="Read bond filings and write a term file for each bond, with its amendments applied.",
        epilog=_EXIT_CODES,
    )
    add = parser.add_argument
    add("paths", nargs="+", metavar="PATH", help="a filing, an archive, or a folder of them")
    add("-o", "--output", type=_path, default=Path("output"), metavar="DIR", help="where to write (default: output)")
    add("--grammars", type=_path, action="append", default=[], metavar="DIR", help="your own rules; repeatable")
    add("--as-of", metavar="DATE", help="give the terms in force on this date")
    add("--corrections", type=_path, metavar="FILE", help="apply a reviewer's corrections")
    add("--strict", action="store_true", help="also exit with 1 on a finding of severity error")
    add("--require", choices=("ready",), help="also exit with 1 unless there are bonds, and every one is ready")
    add("--tables", choices=("xlsx", "csv", "parquet"), help="also write the term files as flat tables")
    add("--no-review", action="store_true", help="write no review pages")

    limits = Limits()
    add = parser.add_argument_group("large archives").add_argument
    add("-j", "--jobs", type=_count, default=cores(), metavar="N", help="worker processes (default: the cores)")
    add(
        "--time-limit",
        type=_seconds,
        default=limits.seconds,
        metavar="SECONDS",
        help="for one document, or for one page of a scan (default: %(default)s)",
    )
    add("--memory-limit", type=_count, default=limits.megabytes, metavar="MB", help="a worker's (default: %(default)s)")
    add("--cache-dir", type=_path, metavar="DIR", help="where to keep the cache (default: .cache in the output folder)")
    add("--no-cache", action="store_true", help="neither use nor fill the cache")
    add("--scheduler", metavar="ADDRESS", help="read files on this Dask cluster, such as tcp://host:8786")
    return parser


@collecting_seldom()
def run(arguments: argparse.Namespace) -> int:
    from extractor.batch.run import run as run_batch

    # At exit Python would scan every object for cycles, only to drop them all.
    atexit.register(gc.freeze)
    settings = _settings(arguments)
    report = run_batch(settings)
    if settings.grammars:
        checked_grammar(arguments.grammars)
    _print(report, settings)
    shortfall = report.short_of_ready() if arguments.require else None
    if shortfall:
        print(f"--require ready: {shortfall}", file=sys.stderr)
    return int(report.has_failures or bool(shortfall) or (arguments.strict and report.has_error_findings))


def _print(report: RunReport, settings: Settings) -> None:
    from extractor.batch.progress import tell
    from extractor.output import terminal
    from extractor.output.folder import REVIEW_INDEX
    from extractor.printable import printable

    for line in terminal.bond_table(report) + terminal.what_changed(report):
        print(line)
    sys.stdout.flush()
    for line in terminal.notices(report, settings.output):
        tell(line)
    print(*terminal.totals(report, settings.output), sep="\n")
    if settings.review:
        print(printable(f"Review: {settings.output / REVIEW_INDEX}"))


def _settings(arguments: argparse.Namespace) -> Settings:
    if arguments.scheduler is not None and not arguments.scheduler.strip():
        raise UsageError("--scheduler: the address is empty")
    as_of = None
    if arguments.as_of is not None:
        from extractor.cashflows.inputs import option, parse_date

        as_of = option("--as-of", parse_date, arguments.as_of)
    return Settings(
        paths=arguments.paths,
        output=arguments.output,
        grammars=arguments.grammars,
        as_of=as_of,
        corrections=arguments.corrections,
        tables=arguments.tables,
        review=not arguments.no_review,
        jobs=arguments.jobs,
        limits=Limits(arguments.time_limit, arguments.memory_limit),
        use_cache=not arguments.no_cache,
        cache_folder=arguments.cache_dir,
        scheduler=arguments.scheduler,
    )


def _path(text: str) -> Path:
    if not text:  # An unset shell variable, which Path would take for the current folder.
        raise argparse.ArgumentTypeError("the path is empty")
    return Path(text)


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above zero")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds above zero")
    return seconds
