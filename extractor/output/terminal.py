"""What a run prints when it ends. It stays short however many bonds there are."""

from collections.abc import Mapping
from pathlib import Path

from extractor.model.verdict import concerns_money
from extractor.model.wording import counted
from extractor.output.folder import RUN_REPORT, SUMMARY, WHAT_CHANGED
from extractor.output.run_report import BondOutcome, RunReport
from extractor.output.what_changed import MovedTerm
from extractor.printable import printable

_MOST_BONDS = 20
_MOST_NAMED = 10
_MOST_STALE = 3
_MOST_MOVED_TERMS = 5
_HEADINGS = ("bond", "issuer", "series", "nominal", "maturity", "coupons", "findings", "verdict", "support")
_OUTCOMES = {"read": "read", "no_bond": "with no bond", "skipped": "skipped", "failed": "failed"}


def bond_table(report: RunReport) -> list[str]:
    """A row for each bond, with its changes and findings beneath; of many bonds, those most in need of a look."""
    bonds = [bond for bond in report.bonds if bond.overview]
    shown = bonds if len(bonds) <= _MOST_BONDS else sorted(bonds, key=_worst_first)[:_MOST_BONDS]
    if not shown:
        return []
    rows = list(map(_row, shown))
    widths = [max(map(len, column)) for column in zip(_HEADINGS, *rows, strict=True)]
    lines = ["  ".join(map(str.ljust, _HEADINGS, widths)).rstrip()]
    for bond, row in zip(shown, rows, strict=True):
        lines.append("  ".join(map(str.ljust, row, widths)).rstrip())
        lines += [f"    {detail}" for detail in bond.overview["details"]]
    if len(bonds) > len(shown):
        lines.append(f"and {counted(len(bonds) - len(shown), 'more bond')}: see {SUMMARY}")
    return [*lines, ""]


def what_changed(report: RunReport) -> list[str]:
    """After a re-run: the bonds that came and went, and the terms that moved."""
    changes = report.changes
    if changes is None:
        return []
    counts = {"new": len(changes.new), "changed": len(changes.changed), "gone": len(changes.gone)}
    if not any(counts.values()):
        return ["Since the last run: no change"]
    lines = [f"  new: {bond}" for bond in changes.new[:_MOST_NAMED]]
    for bond in changes.changed[:_MOST_NAMED]:
        verdicts = f" ({bond.old_verdict or 'no verdict'} → {bond.verdict})" if bond.old_verdict != bond.verdict else ""
        lines.append(f"  changed: {bond.id}{verdicts}")
        money_first = sorted(bond.terms, key=lambda term: not concerns_money(term.field))
        lines += [f"    {term.text}{_cause(term)}" for term in money_first[:_MOST_MOVED_TERMS]]
        if len(bond.terms) > _MOST_MOVED_TERMS:
            lines.append(f"    and {counted(len(bond.terms) - _MOST_MOVED_TERMS, 'more term')}")
    lines += [f"  gone: {bond}" for bond in changes.gone[:_MOST_NAMED]]
    summary = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    return [f"Since the last run: {summary} (all in {WHAT_CHANGED})", *map(printable, lines), ""]


def notices(report: RunReport, output: Path) -> list[str]:
    """What gave no term file and why, and what else the user should know."""
    failed = [f"bond {bond.id}: {bond.error}" for bond in report.bonds if bond.error]
    failed += [f"{file.path}: {file.message}" for file in report.inputs if file.outcome == "failed"]
    idle = [f"{file.path}: no term file: {file.message}" for file in report.inputs if file.outcome == "no_bond"]
    skipped = [f"{file.path}: skipped: {file.message}" for file in report.inputs if file.outcome == "skipped"]
    lines = [
        # An archive has a signature beside every filing; so many are only counted.
        *(skipped if len(skipped) <= _MOST_NAMED else ()),
        *_first(idle, "with no bond"),
        *_first([f"{note.severity}: {note.message}" for note in report.notes], "findings about the run"),
        *_first(failed, "failed"),
        *report.errors,
    ]
    if not report.inputs:
        lines.append("there are no files to read")
    if stale := report.stale:
        names = ", ".join(stale[:_MOST_STALE] + ["…"] * (len(stale) > _MOST_STALE))
        lines.append(
            f"{output / 'terms'} also holds {counted(len(stale), 'file')} not of this run, left as is: {names}"
        )
    return lines


def totals(report: RunReport, output: Path) -> list[str]:
    outcomes = ", ".join(f"{count} {_OUTCOMES[name]}" for name, count in report.outcomes().items() if count)
    cached = f" ({counted(report.cached_files, 'file')} from the cache)" if report.cached_files else ""
    written = counted(sum(bool(bond.files) for bond in report.bonds), "term file")
    findings = _findings(report.findings())
    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in report.verdicts().items() if count)
    return [
        f"Inputs: {outcomes or 'none'}{cached}",
        printable(f"Output: {written} in {output / 'terms'}") + (f"; findings: {findings}" if findings else ""),
        *([f"Verdicts: {verdicts}"] if verdicts else []),
    ]


def _row(bond: BondOutcome) -> list[str]:
    overview = bond.overview
    trust = [overview["verdict"] or "", overview["support"] or ""]
    return [printable(bond.id), *overview["cells"], _findings(overview["findings"]), *trust]


def _cause(term: MovedTerm) -> str:
    if not (filings := term.filings or term.withdrawn_filings):
        return ""
    more = f" and {len(filings) - 1} more" if len(filings) > 1 else ""
    return f" ({'by' if term.filings else 'without'} {filings[-1]}{more})"


def _worst_first(bond: BondOutcome) -> list[int]:
    findings = [-count for count in bond.overview["findings"].values()]
    return [bond.overview["verdict"] != "review", *findings, -len(bond.overview["details"])]


def _findings(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{n} info" if level == "info" else counted(n, level) for level, n in counts.items() if n)


def _first(lines: list[str], kind: str) -> list[str]:
    rest = len(lines) - _MOST_NAMED
    return lines if rest <= 1 else [*lines[:_MOST_NAMED], f"and {rest} more {kind}: see {RUN_REPORT}"]
