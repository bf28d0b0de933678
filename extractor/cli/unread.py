"""`bondterms unread`"""

from __future__ import annotations

import argparse
from pathlib import Path


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        "unread", help="list a run's unread wordings, the commonest first, as rules to fill in"
    )
    parser.add_argument("folder", type=Path, metavar="DIR", help="the output of extract")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from extractor.cli.term_folder import TermFolder
    from extractor.wordings import skeletons

    folder = TermFolder(arguments.folder)
    print("\n".join(skeletons(folder)) or "# No unread wording.")
    return folder.report_faults()
