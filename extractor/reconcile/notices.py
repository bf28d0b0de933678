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
        self._facts = [Fact.of(statement, source, standing, of_notice=True) for statement in filing.statements]
        self._enacted = enacted_by_notice(self._facts)

    def recite(self, ledger: Ledger) -> None:
        """Fill the gaps in what was in force before it."""
        recited = [fact for fact in self._facts if fact not in self._enacted]
        recited += [replace(f, field="/placement/start_date") for f in recited if f.field == "/placement/former_start"]
        ledger.fill(recited)

    def enact(self, ledger: Ledger, before: Draft, doubts: list[Doubt]) -> None:
        for fact in self._facts if self._layer > BASE else []:
            if fact in self._enacted or supersedes(fact, before, doubts):
                ledger.add(replace(fact, layer=self._layer))
