"""A bond in a few words, for the terminal. Plain JSON, so that an unchanged bond's term file need not be opened."""

from collections import defaultdict
from typing import Any

from extractor.model import Change, TermFile
from extractor.model.wording import counted, describe, numbered
from extractor.output.tables import money_support
from extractor.printable import printable

_MOST_CHANGES = 5
_MOST_FINDINGS = 2
_NAME_WIDTH = 28
_VALUE_WIDTH = 40
_MESSAGE_WIDTH = 110
_LEADING_FIELDS = (
    "/redeemed_early",
    "/missed_payments",
    "/maturity",
    "/coupons/count",
    "/nominal",
    "/quantity",
    "/put",
    "/amortisation",
)


def overview_of(term_file: TermFile) -> dict[str, Any]:
    terms = term_file.terms
    plain = terms.model_dump(mode="json", include={"nominal", "maturity"})
    severities = [finding.severity for finding in term_file.findings]
    changes = [change for entry in term_file.history for change in entry.changes]
    if any(change.field == "/coupons/count" for change in changes):  # The list of periods would say the same.
        changes = [change for change in changes if change.field != "/coupons/periods"]
    numbers = [period.number for period in terms.coupons.periods]
    changes.sort(key=lambda change: (not change.field.startswith(_LEADING_FIELDS), "/periods" in change.field))
    findings = dict.fromkeys(f"{finding.severity} {finding.code}: {finding.message}" for finding in term_file.findings)
    return {
        "cells": [
            _clipped(terms.issuer.short_name or _own_name(terms.issuer.name or ""), _NAME_WIDTH),
            _clipped(terms.series or "", _NAME_WIDTH),
            f"{_words('/nominal', plain['nominal'])} {printable(terms.currency or '')}" if terms.nominal else "",
            _words("/maturity", plain["maturity"]) if terms.maturity else "",
            "" if terms.coupons.count is None else str(terms.coupons.count),
        ],
        "verdict": term_file.verdict,
        "support": money_support(term_file),
        "findings": {severity: severities.count(severity) for severity in ("error", "warning", "info")},
        "details": _first(_folded(changes, numbers), _MOST_CHANGES, "more change")
        + _first([_clipped(line, _MESSAGE_WIDTH) for line in findings], _MOST_FINDINGS, "more finding"),
    }


def _folded(changes: list[Change], numbers: list[int]) -> list[str]:
    """One line for each change; coupons that change alike share one."""
    lines = [f"{_name(c.field)}: {_change(c)}" for c in changes if not c.field.startswith("/coupons/periods/")]
    alike: dict[tuple[str, str], list[int]] = defaultdict(list)
    for change in changes:
        if change.field.startswith("/coupons/periods/"):
            place, _, part = change.field.removeprefix("/coupons/periods/").partition("/")
            alike[_name(part), _change(change)].append(
                numbers[int(place)] if int(place) < len(numbers) else int(place) + 1
            )
    for (part, change_of), coupons in alike.items():
        is_run = coupons == list(range(coupons[0], coupons[-1] + 1))
        named = numbered(coupons[0], coupons[-1]) if is_run else counted(len(coupons), "coupon")
        lines.append(f"{part or 'terms'} of {named}: {change_of}")
    return lines


def _name(pointer: str) -> str:
    return printable(pointer.lstrip("/").replace("/", " ").replace("_", " "))


def _change(change: Change) -> str:
    """`1092 → 3640 days`: a unit that both sides share is written once."""
    old, new = _words(change.field, change.old), _words(change.field, change.new)
    if isinstance(change.old, dict) and isinstance(change.new, dict) and len(change.old) == 1:
        ((unit, number),) = change.old.items()
        if type(number) is int and change.new.keys() == {unit}:
            old = str(number)
    return f"{old} → {new}"


def _words(pointer: str, value: Any) -> str:
    if isinstance(value, dict) and value.keys() == {"days"}:
        return counted(value["days"], "day")
    return _clipped(describe(pointer, value), _VALUE_WIDTH)


def _own_name(name: str) -> str:
    """A long name without its legal form, which would fill the column."""
    _, quote, rest = name.partition("«") if "«" in name else name.partition('"')
    return quote + rest if quote and len(name) > _NAME_WIDTH else name


def _first(lines: list[str], most: int, noun: str) -> list[str]:
    return lines if len(lines) <= most + 1 else [*lines[:most], f"and {counted(len(lines) - most, noun)}"]


def _clipped(text: str, width: int) -> str:
    line = printable(text)
    return line if len(line) <= width else line[: width - 1].rstrip() + "…"
