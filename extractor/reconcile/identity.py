"""What a filing says about which bond it means, and the name of that bond's term file."""

import hashlib
import re
from collections import Counter
from dataclasses import dataclass

from extractor.language.identifiers import series_key
from extractor.language.organisations import name_key
from extractor.reconcile.scope import scoped
from extractor.rules.statement import Filing, Statement

_LATIN = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch - y - e yu ya"
_TRANSLITERATION = {ord("а") + place: letters.strip("-") for place, letters in enumerate(_LATIN.split())} | {
    ord("ё"): "e"
}


@dataclass(eq=False)
class Mention:
    """One filing's mention of one bond, or of a programme."""

    filing: Filing
    series: str | None
    number: str | None
    isin: str | None
    programme: str | None
    programme_series: str | None
    relies_on_programme: bool
    issuer: str | None
    # Keys of every name that the issuer bears here, old and new, and its INN and OGRN.
    aliases: set[str]
    codes: dict[str, str]


def mentions_in(filing: Filing) -> list[Mention]:
    all_series: list[str | None] = [*filing.series] if not filing.of_programme else []
    return [_mention(filing, series) for series in all_series or [None]]


def _mention(filing: Filing, series: str | None) -> Mention:
    own = scoped(filing, series)
    statements = own.statements
    edited = [statement for edit in own.edits for statement in edit.old + edit.new]

    def best(field: str, among: list[Statement] = statements) -> str | None:
        support: Counter[str] = Counter()
        for statement in among:
            if statement.field == field:
                support[statement.value] += statement.weight * 100 + 1
        return support.most_common(1)[0][0] if support else None

    names = [best("/issuer/name"), best("/issuer/short_name"), *(s.value for s in edited if s.field == "/issuer/name")]
    issuer_key = name_key(names[0] or "")
    for words, new in ((r.words, r.new) for edit in own.edits for r in edit.replacements if r.old == r.words):
        names += [words, new] if issuer_key in (name_key(words), name_key(new)) else []
    codes = {field: code for field in ("/issuer/inn", "/issuer/ogrn") if (code := best(field))}
    programme, programme_series = best("/programme_number"), best("/filing/programme_series")
    return Mention(
        filing,
        series or (series_key(named) if (named := best("/series")) else None),
        best("/registration_number"),
        best("/isin"),
        programme and programme.replace("-", ""),
        programme_series and series_key(programme_series),
        bool(programme or programme_series or best("/filing/programme") or filing.kind == "conditions"),
        names[0],
        {name_key(name) for name in names if name} - {""} | set(codes.values()),
        codes,
    )


def bond_id(mentions: list[Mention]) -> str:
    """The registration number, else the ISIN, else the issuer and series in ASCII."""
    numbers = [mention.number for mention in mentions if mention.number]
    if code := max(numbers, key=len, default=None) or next(
        (mention.isin for mention in mentions if mention.isin), None
    ):
        return code
    issuer = next((mention.issuer for mention in mentions if mention.issuer), "")
    quoted = re.search(r"[«“„\"].*[»”“\"]", issuer)
    printed = (
        s.value
        for mention in mentions
        for s in mention.filing.statements
        if s.field == "/series" and series_key(s.value) == mention.series
    )
    series = _ascii(next(printed, ""))
    return f"{_ascii(quoted[0] if quoted else issuer)[:60].strip('-') or 'bond'}-{series[:40] or fingerprint(mentions)}"


def fingerprint(mentions: list[Mention]) -> str:
    first = mentions[0]
    return hashlib.sha256(f"{first.filing.sha256}{first.filing.index}{first.series}".encode()).hexdigest()[:8]


def _ascii(text: str) -> str:
    # A series is typed with a Latin or a Cyrillic «Р» after its digits, and must give one name.
    text = re.sub(r"(?<=\d)р", "p", text.lower())
    return "-".join(re.findall(r"[a-z0-9]+", text.translate(_TRANSLITERATION)))
