"""`bondterms extract`"""

from __future__ import annotations

import argparse
import datetime as dt
from pathlib import Path


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser("extract", help="turn filings into term files")
    add = parser.add_argument
    add("paths", nargs="+", metavar="PATH", help="a filing, an archive, or a folder of them")
    add("-o", "--output", type=Path, default=Path("output"), metavar="DIR", help="where to write (default: output)")
    add("--grammars", type=Path, action="append", default=[], metavar="DIR", help="your own rules; repeatable")
    add("--as-of", type=dt.date.fromisoformat, metavar="DATE", help="the terms in force on this date")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from extractor.batch.api import extract
    from extractor.output.atomic import write_atomically

    for term_file in extract(arguments.paths, grammars=arguments.grammars, as_of=arguments.as_of):
        write_atomically(arguments.output / "terms" / f"{term_file.id}.json", term_file.to_json().encode())
        print(term_file.id)
    return 0
