"""Where a number can be read two ways, lets the other terms decide."""

from extractor.reconcile.checks import check_plain
from extractor.reconcile.draft import Doubt, Draft, shown
from extractor.reconcile.ledger import Fact, Ledger
from extractor.reconcile.resolving import resolve

_MOST_TRIALS = 12
_CHECKED = (
    "/nominal",
    "/quantity",
    "/total_nominal",
    "/maturity",
    "/coupons/count",
    "/period/start",
    "/period/end",
    "/period/length",
    "/isin",
)


class Arbiter:
    """Remembers its verdicts on digits against words, from one amendment to the next."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._verdicts: dict[Fact, Doubt] = {}
        self._tried: set[Fact] = set()

    def settle(self) -> Draft:
        draft = resolve(self._ledger)
        pointers = _pointers(draft)
        for place, fact in enumerate(
            [fact for fact in pointers if fact.spelled is not None and fact not in self._verdicts]
        ):
            if fact.spelled is not None:
                draft = self._digits_or_words(draft, fact, pointers[fact], try_words=place < _MOST_TRIALS)
        rivals = [facts[0] for facts in draft.rivals.values() if facts[0] not in self._tried]
        for rival in [fact for fact in rivals if fact.field.endswith((*_CHECKED, "/inn", "/ogrn"))][:_MOST_TRIALS]:
            self._tried.add(rival)
            faults = _faults(draft)
            rival.confirmed = faults > 0
            trial = resolve(self._ledger) if faults else draft
            rival.confirmed = _faults(trial) < faults
            draft = trial if rival.confirmed else draft
        in_force = _pointers(draft)
        # Two rules may read one number.
        once = {(in_force[f], f.source, f.quotes[0].block): f for f in reversed(self._verdicts) if f in in_force}
        draft.doubts += [self._verdicts[fact]._replace(field=in_force[fact]) for fact in reversed(once.values())]
        return draft

    def _digits_or_words(self, draft: Draft, fact: Fact, pointer: str, *, try_words: bool) -> Draft:
        digits, words = fact.value, fact.spelled
        margin = 0
        if try_words and words != digits:
            twins = [other for other in self._ledger[fact.field] if _is_twin(other, fact)]
            for twin in twins:
                twin.value = words
            trial = resolve(self._ledger)
            margin = _faults(draft) + len(draft.rivals) - _faults(trial) - len(trial.rivals)
            draft = trial if margin > 0 else draft
            for twin in twins:
                twin.value = words if margin > 0 else digits
                twin.spelled = twin.spelled if twin is fact else None
        said = (
            f"the digits say {shown(digits)} and the words {shown(words)}"
            if words != digits
            else "a number's digits and words disagree"
        )
        kept = (
            f"the other terms confirm the {'words' if margin > 0 else 'digits'}"
            if margin
            else "nothing confirms either, and the digits are kept"
        )
        self._verdicts[fact] = Doubt(
            "digits_words_mismatch", "info" if margin else "error", pointer, f"{said}; {kept}", [fact]
        )
        return draft


def _is_twin(other: Fact, fact: Fact) -> bool:
    """A slip is often copied from one clause to the next."""
    return (other.value, other.spelled, other.coupons, other.layer) == (
        fact.value,
        fact.spelled,
        fact.coupons,
        fact.layer,
    )


def _faults(draft: Draft) -> int:
    return sum(1 for _ in check_plain(draft.terms)) + sum(
        doubt.code == "schedule_inconsistent" for doubt in draft.doubts
    )


def _pointers(draft: Draft) -> dict[Fact, str]:
    """The facts that had a say, each with the first value that it had a say in."""
    pointers: dict[Fact, str] = {}
    for cited in (draft.stated, draft.rivals, draft.computed):
        for pointer, facts in cited.items():
            for fact in facts:
                pointers.setdefault(fact, pointer)
    return pointers
