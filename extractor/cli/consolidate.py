"""`bondterms consolidate`"""

from __future__ import annotations

import argparse
import sys
from importlib import import_module
from pathlib import Path

from extractor.cli.user_grammar import checked_grammar
from extractor.errors import UsageError

_WRITERS = {".txt": ("plain", "as_text"), ".html": ("page", "as_page"), ".docx": ("word", "as_word")}


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser("consolidate", help="write a decision on issue with its amendments applied")
    parser.add_argument("paths", type=Path, nargs="+", metavar="PATH", help="files, archives and folders")
    parser.add_argument("--bond", metavar="ID", help="its id or series; needed where the files hold several bonds")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=".txt, .html or .docx")
    parser.add_argument("--as-of", metavar="DATE", help="leave out later amendments")
    parser.add_argument("--grammars", type=Path, action="append", default=[], metavar="DIR", help="your own rules")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from extractor.batch.api import read_bonds
    from extractor.batch.bond_task import bond_of
    from extractor.batch.faults import cannot_write
    from extractor.cashflows.inputs import option, parse_date
    from extractor.consolidation.text_in_force import consolidated
    from extractor.language.identifiers import series_key
    from extractor.output.atomic import write_atomically
    from extractor.printable import printable
    from extractor.rules.sources import grammar_sources

    output: Path = arguments.output
    if output.suffix.lower() not in _WRITERS:
        raise UsageError(f"{output}: the name must end in {', '.join(_WRITERS)}")
    as_of = None if arguments.as_of is None else option("--as-of", parse_date, arguments.as_of)
    grammar = checked_grammar(arguments.grammars)
    found = read_bonds(arguments.paths, grammar_sources(arguments.grammars))
    for failure in found.failures:
        print(printable(f"bondterms: {failure.name}: {failure.message}"), file=sys.stderr)
    if output.exists() and any(output.samefile(file) for file in found.files):
        raise UsageError(f"{output}: it is one of the files that were read; write to another folder")
    wanted = arguments.bond
    plans = [p for p in found.plans if wanted in (None, p.id)] or [
        p for p in found.plans if wanted and p.series == series_key(wanted)
    ]
    if len(plans) != 1:
        ids = ", ".join(plan.id for plan in (plans or found.plans)[:20]) or "none"
        raise UsageError(printable(f"name one bond with --bond; the files hold: {ids}"))
    document = consolidated(bond_of(plans[0], found.entries(plans[0])), as_of, grammar)
    module, writer = _WRITERS[output.suffix.lower()]
    content = getattr(import_module(f"extractor.consolidation.{module}"), writer)(document)
    try:
        write_atomically(output, content)
    except OSError as error:
        raise cannot_write(output, error) from error
    left = f"; edits not placed, and listed at its end: {document.unplaced}" * bool(document.unplaced)
    print(printable(f"{output}: {document.bond}{left}"))
    return 1 if found.failures else 0
