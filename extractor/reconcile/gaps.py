"""What is not among a bond's documents, or could not be used."""

import datetime as dt
from collections.abc import Iterator

from extractor.identify import Gap
from extractor.reconcile.draft import Doubt
from extractor.reconcile.ledger import BASE, Fact
from extractor.reconcile.sources import is_later
from extractor.rules.statement import Filing

_BASES = ("decision", "conditions", "certificate", "prospectus")
# Days between an amendment's approval and its registration; a filing may cite it by either.
_REGISTRATION_LAG = 45


def unusable_files(gaps: list[Gap]) -> Iterator[Doubt]:
    for gap in gaps:
        if gap.code == "source_unread":
            message = f"{gap.path} is likely to be about this bond, and could not be read in full: {gap.detail}"
        else:
            message = f"{gap.path} fits several bonds ({gap.detail}), and was applied to none"
        yield Doubt(gap.code, "warning" if gap.may_change_money else "info", None, message, [])


def missing_documents(filings: dict[int, Filing], as_of: dt.date | None) -> Iterator[Doubt]:
    own = [filing for filing in filings.values() if not filing.of_programme]
    relying = [
        Fact.of(statement, source, BASE)
        for source, filing in filings.items()
        for statement in filing.statements
        if filing.kind in ("decision", "conditions") and statement.field in ("/filing/programme", "/programme_number")
    ]
    if not any(filing.kind in _BASES for filing in own):
        kinds = " and ".join(dict.fromkeys(filing.kind.replace("_", " ") for filing in own))
        yield Doubt(
            "base_missing",
            "warning",
            None,
            f"the decision on issue is not among the documents; the terms come from the {kinds} alone",
            [],
        )
    elif relying and not any(filing.kind == "programme" for filing in filings.values()):
        message = (
            "the programme that the issue relies on is not among the documents; the terms that it sets are missing"
        )
        yield Doubt("base_missing", "warning", None, message, relying[:1])
    yield from _cited_amendments(filings)
    amendments = [filing for filing in own if filing.kind == "amendment"]
    for filing in own:
        if is_later(filing) and not filing.date and (as_of or (filing.kind == "amendment" and len(amendments) > 1)):
            yield Doubt(
                "unread_term", "warning", None, f"no date was read in {filing.path}, so it was applied last", []
            )


def _cited_amendments(filings: dict[int, Filing]) -> Iterator[Doubt]:
    at_hand = [dt.date.fromisoformat(f.date) if f.date else None for f in filings.values() if f.kind == "amendment"]
    cited = {
        said.value: Fact.of(said, source, BASE)
        for source, filing in filings.items()
        for said in filing.statements
        if said.field == "/filing/cited_amendment"
    }
    for date, fact in sorted(cited.items()):
        if not any(not own or abs((own - dt.date.fromisoformat(date)).days) <= _REGISTRATION_LAG for own in at_hand):
            message = f"a filing refers to an amendment of {date}, which is not among the documents"
            yield Doubt("base_missing", "warning", None, message, [fact])
