"""A comparison as text to read, or as JSON."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from extractor.diff.comparison import Comparison, Quote, QuotedDifference
from extractor.model.wording import counted
from extractor.printable import printable

_SIGNS = {"gained": "+", "lost": "-", "changed": "~"}
_QUOTE_LENGTH = 200


def as_text(comparison: Comparison) -> str:
    if comparison.is_equal:
        return f"The terms are equal ({counted(comparison.unchanged, 'bond')}).\n"
    lines = []
    for bond in comparison.changed:
        lines.append(bond.id if bond.id == bond.old_id else f"{bond.old_id} → {bond.id}")
        lines += [line for quoted in bond.differences for line in _lines(quoted)]
        lines.append("")
    whole_bonds = [f"+ bond added: {bond}" for bond in comparison.added]
    whole_bonds += [f"- bond lost: {bond}" for bond in comparison.lost]
    lines += [*whole_bonds, ""] if whole_bonds else []
    for name, counts in _summary(comparison).items():
        lines.append(f"{name.capitalize()}: " + ", ".join(f"{count} {what}" for what, count in counts.items()))
    return "".join(printable(line) + "\n" for line in lines)


def as_json(comparison: Comparison) -> str:
    report = {
        "equal": comparison.is_equal,
        "summary": _summary(comparison),
        "added": comparison.added,
        "lost": comparison.lost,
        "changed": [
            {"id": bond.id, "old_id": bond.old_id, "differences": list(map(_entry, bond.differences))}
            for bond in comparison.changed
        ],
    }
    # JSON escapes most control codes itself; the rest are given the same form.
    lines = json.dumps(report, ensure_ascii=False, indent=2).split("\n")
    return "".join(printable(line) + "\n" for line in lines)


def _summary(comparison: Comparison) -> dict[str, dict[str, int]]:
    changes = Counter(quoted.difference.change for bond in comparison.changed for quoted in bond.differences)
    return {
        "bonds": {
            "added": len(comparison.added),
            "lost": len(comparison.lost),
            "changed": len(comparison.changed),
            "equal": comparison.unchanged,
        },
        "values": {"gained": changes["gained"], "lost": changes["lost"], "changed": changes["changed"]},
    }


def _lines(quoted: QuotedDifference) -> Iterator[str]:
    difference = quoted.difference
    yield f"  {_SIGNS[difference.change]} {difference.text}"
    for side, quotes in (("A", quoted.old_quotes), ("B", quoted.new_quotes)):
        if quotes:
            more = f" and {len(quotes) - 1} more" if len(quotes) > 1 else ""
            yield f"      {side} {_cited(quotes[0])}{more}"


def _cited(quote: Quote) -> str:
    place = [quote.path, quote.page and f"page {quote.page}", quote.line and f"line {quote.line}"]
    words = quote.quote
    if len(words) > _QUOTE_LENGTH:
        # The cue is usually at the start of a quote, and the value at its end.
        words = f"{words[: _QUOTE_LENGTH // 2]} … {words[-_QUOTE_LENGTH // 2 :]}"
    return f"«{words}» ({', '.join(str(part) for part in [*place, quote.rule] if part)})"


def _entry(quoted: QuotedDifference) -> dict[str, Any]:
    difference = quoted.difference
    run = {"coupons": difference.coupons, "aspect": difference.aspect} if difference.coupons else {}
    return {
        "field": difference.field,
        **run,
        "change": difference.change,
        "old": difference.old,
        "new": difference.new,
        "old_evidence": list(map(asdict, quoted.old_quotes)),
        "new_evidence": list(map(asdict, quoted.new_quotes)),
    }
