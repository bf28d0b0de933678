"""`bondterms diff`"""

from __future__ import annotations

import argparse
from pathlib import Path

from extractor.errors import ReadError, UsageError


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        "diff",
        help="compare the terms of two term files or two output folders",
        description="What differs from A to B, by field, with the quotes behind both sides. "
        "Exits with 0 if the terms are equal, 1 if they are not, and 2 if they cannot be compared.",
    )
    parser.add_argument("old", type=Path, metavar="A", help="a term file or an output folder")
    parser.add_argument("new", type=Path, metavar="B", help="another of the same kind")
    parser.add_argument("--format", choices=("text", "json"), default="text", help="default: text")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from extractor.diff.comparison import compare
    from extractor.diff.report import as_json, as_text
    from extractor.printable import printable

    try:
        comparison = compare(arguments.old, arguments.new)
    except ReadError as error:
        # Exit code 1 is taken: it says that the terms differ.
        raise UsageError(printable(str(error))) from error
    print((as_json if arguments.format == "json" else as_text)(comparison), end="", flush=True)
    return 0 if comparison.is_equal else 1
