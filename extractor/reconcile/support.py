"""How well each value is supported."""

from extractor.model.term_file import Support
from extractor.reconcile.draft import Draft
from extractor.reconcile.ledger import Fact


def support_of(draft: Draft) -> dict[str, Support]:
    return {
        pointer: _level(draft.stated.get(pointer) or draft.computed.get(pointer, []))
        for pointer in draft.stated | draft.computed
    }


def _level(facts: list[Fact]) -> Support:
    wordings = {fact.quotes[0].text for fact in facts if fact.weight and not fact.quotes[0].ocr}
    return "weak" if not wordings else "stated" if len(wordings) == 1 else "confirmed"
