"""The grammar with a user's rules, for the commands that take `--grammars`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from extractor.rules.grammar import Grammar


def checked_grammar(folders: list[Path]) -> Grammar:
    """Loads it, and warns where a rival rule reads a user's example otherwise."""
    from extractor.printable import printable
    from extractor.reading import load_grammar
    from extractor.rules.sources import grammar_sources

    grammar = load_grammar(grammar_sources(folders))
    for clash in grammar.clashes:
        print(f"bondterms: warning: {printable(clash)}", file=sys.stderr)
    return grammar
