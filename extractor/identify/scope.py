"""The part of a filing that is about one series."""

from dataclasses import replace

from extractor.language.identifiers import series_key
from extractor.rules.statement import Filing, Statement

_FRONT_BLOCKS = 100
_OF_ONE_SERIES = ("/registration_number", "/isin")
# A programme sets limits for its issues, never these terms.
_NOT_FROM_A_PROGRAMME = (
    "/series", "/registration_number", "/registration_date", "/isin", "/maturity", "/quantity", "/total_nominal",
    "/placement/start_date", "/amortisation", "/unread", "/call/at", "/call/priced", "/put/after_coupons",
)  # fmt: skip


def scoped(filing: Filing, series: str | None) -> Filing:
    """The filing without what it says of other series."""

    def keep(statements: list[Statement]) -> list[Statement]:
        if filing.kind == "prospectus" and len(filing.series) > 1:
            # It lists the issuer's earlier issues too, so deep inside it a number with no series is anybody's.
            front = min((said.quotes[0].block for said in statements), default=0) + _FRONT_BLOCKS
            statements = [
                s for s in statements if s.series or s.quotes[0].block < front or s.field not in _OF_ONE_SERIES
            ]
        if filing.kind == "prospectus":
            statements = _first_details(statements)
        if filing.of_programme:
            return [statement for statement in statements if _reaches_the_issues(statement)]
        kept = [statement for statement in statements if _is_about(statement.series, series)]
        return _paired(kept, filing.series, series) if series and len(filing.series) > 1 else kept

    edits = [
        replace(edit, old=keep(edit.old), new=keep(edit.new), unsided=keep(edit.unsided))
        for edit in filing.edits
        if filing.of_programme or _is_about(edit.series, series) or _renames(edit.old + edit.new, series)
    ]
    return replace(filing, statements=_of_own_number(keep(filing.statements)), edits=edits)


def _first_details(statements: list[Statement]) -> list[Statement]:
    """A prospectus introduces its parties first; later it tells their history and names many others."""
    first: dict[str, Statement] = {}
    for said in statements:
        if said.field.startswith(("/issuer/", "/depository/")) and (
            said.field not in first or said.weight > first[said.field].weight
        ):
            first[said.field] = said
    return [said for said in statements if first.get(said.field, said).value == said.value]


def _of_own_number(statements: list[Statement]) -> list[Statement]:
    """A sentence that names another registration number than the filing's own is about another issue."""
    numbers = [statement for statement in statements if statement.field == "/registration_number"]
    if not numbers:
        return statements
    own = {statement.value for statement in numbers if statement.weight} or {numbers[0].value}
    own = {number.replace("-", "") for number in own}
    return [statement for statement in statements if not statement.number or statement.number.replace("-", "") in own]


def _is_about(named: tuple[str, ...], series: str | None) -> bool:
    # «Серии 001Р» in an issue's document may be its programme's.
    return not named or series is None or any(series == key or (len(key) > 3 and f"{key}-" in series) for key in named)


def _renames(statements: list[Statement], series: str | None) -> bool:
    return any(statement.field == "/series" and series_key(statement.value) == series for statement in statements)


def _paired(statements: list[Statement], all_series: list[str], series: str) -> list[Statement]:
    """Numbers listed after a list of series belong to them in turn; one number cannot be several series'."""
    kept = []
    for statement in statements:
        named = statement.series or tuple(all_series)
        if statement.field == "/series" and series_key(statement.value) != series:
            continue
        if statement.field in _OF_ONE_SERIES and len(named) > 1:
            listed = list(
                dict.fromkeys(
                    s.value for s in statements if s.field == statement.field and s.series == statement.series
                )
            )
            if len(listed) != len(named) or series not in named or listed[named.index(series)] != statement.value:
                continue
        kept.append(statement)
    return kept


def _reaches_the_issues(statement: Statement) -> bool:
    if statement.field == "/expected":
        return bool(statement.value == "/coupons/day_count")
    return not statement.field.startswith(_NOT_FROM_A_PROGRAMME)
