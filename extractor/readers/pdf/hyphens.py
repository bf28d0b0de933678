"""Hyphens at line ends: «разме-щения» loses its hyphen; «1092-й», «БО-04» and «каких-либо» keep theirs."""

import re
from collections.abc import Iterable

from extractor.readers.document import Block

# Stands for a hyphen between letters until the whole document can be asked. A noncharacter, so no text has it.
_DOUBT = "\ufdd0"
_CUT_WORD = re.compile(rf"(?<![^\W\d_])([^\W\d_]*){_DOUBT}(?=([^\W\d_]*))")
_PUNCTUATION = '.,;:!?()«»"“”'
_PARTICLES = frozenset({"либо", "нибудь", "таки"})
_PRONOUN = re.compile(r"как\w{0,3}|к[тео]\w{1,2}|что|че\w{1,2}|где|когда")
_COMPOUND_START = re.compile(r"\w{3,}(?:[нлр]ьно|нно|[тдчр]но|ско|ово|ико)|интернет|веб|бизнес|пресс|вице|купли|санкт")
# How words go on after a stem like the above: «информационно-го».
_ENDING = re.compile(r"\w{0,4}|ст\w{1,4}|в[ао]\w+")


def join_lines(lines: list[str]) -> str:
    parts = [lines[0]]
    for line in lines[1:]:
        last = parts[-1]
        if last[-1:] not in ("-", "\u2010") or last[-2:-1] in ("", " ") or line.startswith(("и ", "или ")):
            parts.append(" ")
        elif last[-2].isalpha() and line[:1].isalpha():
            parts[-1] = last[:-1] + _DOUBT
        parts.append(line)
    return "".join(parts)


def settle(blocks: list[Block]) -> None:
    """Decide each doubtful hyphen by how the document spells the word elsewhere, or else by the word's shape."""
    doubtful = [at for at, block in enumerate(blocks) if any(_DOUBT in cell for cell in block.cells)]
    known = _vocabulary(blocks) if doubtful else set()

    def mend(match: re.Match[str]) -> str:
        return match[1] + "-" * _keeps_hyphen(match[1], match[2], known)

    for at in doubtful:
        cells = tuple(_CUT_WORD.sub(mend, cell).replace(_DOUBT, "") for cell in blocks[at].cells)
        blocks[at] = blocks[at]._replace(cells=cells)


def _vocabulary(blocks: Iterable[Block]) -> set[str]:
    words: set[str] = set()
    for block in blocks:
        for cell in block.cells:
            words.update(cell.split())
    return {word.strip(_PUNCTUATION).lower() for word in words}


def _keeps_hyphen(head: str, tail: str, known: set[str]) -> bool:
    first, second = head.lower(), tail.lower()
    if f"{first}-{second}" in known:
        return True
    if len(head) < 2 or len(tail) < 2 or (tail[0].isupper() and not (head + tail).isupper()):
        return True
    if first + second in known:
        return False
    if head.isupper():
        # Short capitals are a series or a code: «БО-ПО1».
        return tail.islower() or len(head + tail) < 7
    if head.isascii() != tail.isascii() or second in _PARTICLES or (second == "то" and _PRONOUN.fullmatch(first)):
        return True
    if (first, second) in (("из", "за"), ("из", "под")):
        return True
    # Two words that each stand alone elsewhere: «эмитента-банка».
    if min(len(first), len(second)) > 4 and first in known and second in known:
        return True
    return bool(_COMPOUND_START.fullmatch(first)) and not _ENDING.fullmatch(second)
