"""`bondterms explain`"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from extractor.cli.user_grammar import checked_grammar
from extractor.errors import ReadError


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser("explain", help="show how a file was split, and which rule read what")
    parser.add_argument("file", type=Path, metavar="FILE", help="a filing, in any format that extract reads")
    parser.add_argument("--grep", metavar="WORDS", help="show the sentences that hold these words, with their tokens")
    parser.add_argument("--grammars", type=Path, action="append", default=[], metavar="DIR", help="your own rules")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from extractor.explaining import explain
    from extractor.printable import printable
    from extractor.readers.discovery import discover, read_bytes
    from extractor.readers.members import read_members

    files = discover([arguments.file])
    grammar = checked_grammar(arguments.grammars)
    faults = []
    for file in files:
        try:
            data = read_bytes(file)
        except ReadError as error:
            faults.append(f"{file.name}: {error}")
            continue
        for member in read_members(data, file.name):
            name = file.name + member.suffix
            faults += [
                f"{name}: {cause}" for cause in (member.document.gaps if member.document else [member.error]) if cause
            ]
            if member.error:
                continue
            lines = list(explain(member.document, grammar, arguments.grep)) if member.document else []
            for line in [name, *lines] if lines else [f"{name}: {member.skipped or 'no filing about a bond'}"]:
                print(printable(line))
    for fault in faults:
        print(f"bondterms: {printable(fault)}", file=sys.stderr)
    return 1 if faults else 0
