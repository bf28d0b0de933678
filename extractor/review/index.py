"""The index of a run. Its rows go to the page as data, and only those in view become elements."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from typing import Any

from extractor.model import Finding, Moment, TermFile, Terms
from extractor.model.wording import counted, describe
from extractor.review.fingerprints import fingerprints
from extractor.review.labels import issuer_title, label_of
from extractor.review.markup import join, page, tag

_SAFE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,199}")
# The index's own name, and the names of Windows devices.
_RESERVED = re.compile(r"(?i)(?:index|con|prn|aux|nul|com\d|lpt\d)(?:\..*)?")
_SEVERITIES = ("error", "warning", "info")
_MESSAGE_LENGTH = 160


def page_name(bond_id: str) -> str:
    """The file of a bond's page, beside index.html. It is safe in a path and in a URL."""
    if _SAFE_NAME.fullmatch(bond_id) and not _RESERVED.fullmatch(bond_id):
        return f"{bond_id}.html"
    readable = re.sub(r"[^A-Za-z0-9]+", "-", bond_id).strip("-")[:80] or "bond"
    return f"{readable}-{hashlib.sha256(bond_id.encode(errors='replace')).hexdigest()[:10]}.html"


def index_row(term_file: TermFile) -> dict[str, Any]:
    """What the index shows of a bond, as plain JSON."""
    terms = term_file.terms
    plain = terms.model_dump(mode="json")
    worst = min(term_file.findings, key=lambda finding: _SEVERITIES.index(finding.severity), default=None)
    total = plain["total_nominal"]
    return {
        "id": term_file.id,
        "page": page_name(term_file.id),
        "issuer": issuer_title(terms),
        "series": terms.series or "",
        "kind": terms.kind or "",
        "total": total,
        "size": describe("/total_nominal", total) if total else "",
        "currency": terms.currency or "",
        "maturity": describe("/maturity", plain["maturity"]) if terms.maturity else "",
        "life": _life_in_days(terms),
        "count": terms.coupons.count,
        "coupons": _coupons(terms),
        "rate": _first_rate(terms),
        "severities": [sum(finding.severity == level for finding in term_file.findings) for level in _SEVERITIES],
        "codes": sorted({finding.code for finding in term_file.findings}),
        "worst": _headline(worst) if worst else "",
        "amended": any(entry.kind == "amendment" for entry in term_file.history),
        "corrected": any(entry.kind == "correction" for entry in term_file.history),
        "checked": bool(term_file.checked),
        "fingerprints": fingerprints(term_file, plain),
        "also": _search_words(term_file),
    }


def index_page(
    rows: Iterable[Mapping[str, Any]],
    files: Iterable[Mapping[str, Any]],
    notes: Iterable[Finding],
    *,
    corrections: Mapping[str, Any] | None = None,
) -> bytes:
    """The index: rows from `index_row`, the inputs that gave no bond, and findings about the run as a whole."""
    bonds = sorted(rows, key=lambda row: ([-count for count in row["severities"]], row["checked"], row["id"]))
    columns = sorted(bonds[0]) if bonds else []
    inputs = [{key: str(file.get(key) or "") for key in ("path", "outcome", "message")} for file in files]
    data = {
        "columns": columns,
        "rows": [[row[column] for column in columns] for row in bonds],
        "files": sorted(inputs, key=lambda file: (file["outcome"] != "failed", *file.values())),
        "corrections": corrections,
    }
    items = [
        tag(f"li.finding.{note.severity}", tag("span.severity", note.severity), tag("span.message", note.message))
        for note in sorted(notes, key=lambda note: _SEVERITIES.index(note.severity))
    ]
    return page(
        "index",
        f"Review of {counted(len(bonds), 'bond')}",
        ("base.css", "index.css"),
        ("dom.js", "desk.js", "tray.js", "index.js"),
        data,
        notes=tag("ul.notes", items, aria_label="Findings about the run", tabindex=0) if items else join(),
    )


def _life_in_days(terms: Terms) -> int | None:
    """Only for sorting. A date with no start is counted from registration, or else from 2000."""
    maturity = terms.maturity
    if not isinstance(maturity, Moment):
        return 10**7 if maturity else None
    if maturity.date:
        start = terms.placement.start_date or terms.registration_date or maturity.date.replace(2000, 1, 1)
        return (maturity.date - start).days
    return (maturity.days or 0) + ((maturity.months or 0) + 12 * (maturity.years or 0)) * 1461 // 48


def _coupons(terms: Terms) -> str:
    count, length = terms.coupons.count, terms.coupons.length
    if count == 0:
        return "discount"
    if not length:
        return counted(count, "coupon") if count else ""
    return f"{count or '?'} × {describe('/length', length.model_dump(mode='json'))}"


def _first_rate(terms: Terms) -> str:
    if not terms.coupons.periods:
        return ""
    rate = terms.coupons.periods[0].rate.model_dump(
        mode="json", include={"type", "percent", "index", "spread", "coupon"}
    )
    words = describe("/rate", rate).removesuffix(" + spread not yet set")
    return f"rate {words}" if rate["type"] == "unset" else words


def _search_words(term_file: TermFile) -> str:
    terms, issuer = term_file.terms, term_file.terms.issuer
    words = [issuer.name, issuer.inn, issuer.ogrn, terms.isin, terms.programme_number]
    return " ".join(dict.fromkeys(filter(None, [*words, *(source.path for source in term_file.sources)])))


def _headline(finding: Finding) -> str:
    # A period is named by its list, since its number need not be its place.
    field = re.sub(r"(?<=/periods)/.*", "", finding.field or "")
    message = f"{label_of(field).english}: {finding.message}" if field else finding.message
    return message if len(message) <= _MESSAGE_LENGTH else message[: _MESSAGE_LENGTH - 1].rstrip() + "…"
