"""What a filing says about which bond it means. A run holds these for all its filings, so they are small."""

from collections import Counter
from dataclasses import dataclass, field

from stdnum.ru import inn, ogrn

from extractor.identify.scope import scoped
from extractor.language.identifiers import series_key
from extractor.language.organisations import name_key
from extractor.rules.fields import SET_BY_NOTICE, money_term_of
from extractor.rules.statement import Filing, Statement

_CODES = {"/issuer/inn": inn.is_valid, "/issuer/ogrn": ogrn.is_valid}
_OWN_DATES = ("/registration_date", "/placement/start_date")


@dataclass(eq=False)
class Mention:
    """One filing's mention of one bond, or of a programme."""

    kind: str
    index: int
    date: str | None = None
    of_programme: bool = False
    series: str | None = None
    printed_series: str | None = None
    number: str | None = None
    isin: str | None = None
    programme: str | None = None
    programme_series: str | None = None
    relies_on_programme: bool = False
    is_regional: bool = False
    issuer: str | None = None
    # Keys of the full names that the issuer bears here, old and new, and of its short one.
    names: list[str] = field(default_factory=list)
    short_name: str | None = None
    # By field, the issuer's sound INN and OGRN: two of each where the filing replaces the issuer.
    codes: dict[str, list[str]] = field(default_factory=dict)
    # The bond's dates of registration and placement.
    dates: list[str] = field(default_factory=list)
    states_terms: bool = False
    may_change_money: bool = False
    is_in_passing: bool = False
    is_scanned: bool = False
    path: str = ""
    sha256: str = ""

    @property
    def place(self) -> tuple[str, str, int]:
        return self.path, self.sha256, self.index


def mentions_in(filing: Filing) -> list[Mention]:
    all_series: list[str | None] = [*filing.series] if not filing.of_programme else []
    return [_mention(filing, series) for series in all_series or [None]]


def _mention(filing: Filing, series: str | None) -> Mention:
    own = scoped(filing, series)
    statements = own.statements
    edited = own.edited_statements()

    def best(name: str) -> str | None:
        support: Counter[str] = Counter()
        for statement in statements:
            if statement.field == name:
                support[statement.value] += statement.weight * 100 + 1
        return support.most_common(1)[0][0] if support else None

    issuer, short_name = best("/issuer/name"), best("/issuer/short_name")
    series = series or (series_key(named) if (named := best("/series")) else None)
    printed = (s.value for s in statements if s.field == "/series" and series_key(s.value) == series)
    programme, programme_series = best("/programme_number"), best("/filing/programme_series")
    codes = {
        name: sorted(filter(is_valid, {best(name) or "", *(s.value for s in edited if s.field == name)}))
        for name, is_valid in _CODES.items()
    }
    numbers = [s for s in statements if s.field == "/registration_number"]
    return Mention(
        filing.kind,
        filing.index,
        filing.date,
        filing.of_programme,
        series,
        next(printed, None),
        best("/registration_number"),
        best("/isin"),
        programme and programme.replace("-", ""),
        programme_series and series_key(programme_series),
        bool(programme or programme_series or best("/filing/programme") or filing.kind == "conditions"),
        best("/kind") in ("subfederal", "municipal") or (best("/registration_number") or "").startswith("RU"),
        issuer,
        _names(own, issuer, edited),
        name_key(short_name or "") or None,
        {name: found for name, found in codes.items() if found},
        [date for date in map(best, _OWN_DATES) if date],
        any(money_term_of(s.field) or s.field == "/quantity" for s in statements),
        filing.kind != "notice" or any(_changes_money(s) for s in statements),
        series in filing.in_passing,
        bool(numbers) and all(s.quotes[0].ocr for s in numbers),
        filing.path,
        filing.sha256,
    )


def _changes_money(statement: Statement) -> bool:
    return statement.field.startswith(SET_BY_NOTICE) and bool(money_term_of(statement.field))


def _names(filing: Filing, issuer: str | None, edited: list[Statement]) -> list[str]:
    names = [issuer or "", *(s.value for s in edited if s.field == "/issuer/name")]
    for old, new in filing.replaced_words():
        names += [old, new] if name_key(issuer or "") in (name_key(old), name_key(new)) else []
    return sorted(set(map(name_key, names)) - {""})
