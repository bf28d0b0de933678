"""What a notice adds to the ledger: what it recites about the bond, and then what it sets."""

from dataclasses import replace

from extractor.reconcile.draft import Doubt, Draft
from extractor.reconcile.ledger import BASE, PROGRAMME, RECITED, Fact, Ledger
from extractor.reconcile.recitals import enacted_by_notice, supersedes
from extractor.rules.statement import Filing


class Notice:
    def __init__(self, filing: Filing, source: int, layer: int) -> None:
        self._layer = layer
        standing = RECITED if layer > BASE else PROGRAMME
        fields = {statement.field for statement in filing.statements}
        # An offer to buy has a window and a price too, and is no put.
        is_offer = "/filing/by_agreement" in fields and "/put/after_coupons" not in fields
        self._facts = [
            replace(Fact.of(said, source, standing, of_notice=True), reported="/filing/reports" in fields)
            for said in filing.statements
            if not (is_offer and said.field.startswith("/put"))
        ]
        self._enacted = enacted_by_notice(self._facts)

    def recite(self, ledger: Ledger) -> list[Fact]:
        """Fill the gaps in what was in force before it, and give the facts that did."""
        recited = [fact for fact in self._facts if fact not in self._enacted]
        recited += [replace(f, field="/placement/start_date") for f in recited if f.field == "/placement/former_start"]
        return ledger.fill(recited)

    def enact(self, ledger: Ledger, before: Draft, doubts: list[Doubt]) -> list[Fact]:
        enacted = [
            replace(fact, layer=self._layer)
            for fact in (self._facts if self._layer > BASE else [])
            if fact in self._enacted or supersedes(fact, before, doubts)
        ]
        for fact in enacted:
            ledger.add(fact)
        return enacted
