"""Checks that each value has evidence, and that each quote stands in its source, without the product's readers."""

import functools
import html
import re

from tests.support import leaves

_LINES_OF_A_QUOTE = 40


def _letters(text):
    return re.sub(r"[\W_]+", "", html.unescape(re.sub(r"</?[a-z][^<>]*>|\\(?:times|cdot|text|mathrm)", "", text)))


@functools.lru_cache(maxsize=8)
def _lines(path):
    return [_letters(line) for line in path.read_text("utf-8").split("\n")]


def untraced(term_file, folder):
    evidence = term_file["evidence"]
    faults = [
        pointer
        for pointer in leaves(term_file["terms"])
        if not any(evidence.get("/".join(pointer.split("/")[:depth])) for depth in range(2, pointer.count("/") + 2))
    ]
    cited = [each for group in (*evidence.values(), *(f["evidence"] for f in term_file["findings"])) for each in group]
    for each in cited:
        path = folder / term_file["sources"][each["source"]]["path"]
        if path.suffix != ".txt":
            continue
        first, *following = _lines(path)[each["line"] - 1 : each["line"] + _LINES_OF_A_QUOTE]
        if not 0 <= (first + "".join(following)).find(_letters(each["quote"])) < len(first):
            faults.append(each)
    return faults
