"""The second stage of a run: every bond's files, made anew only where something that they depend on has changed."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from extractor.batch.bond_task import BondRecord, BondTask, write_bond
from extractor.batch.cache import Shelf
from extractor.batch.fingerprints import Fingerprints
from extractor.batch.grouping import BondPlan
from extractor.batch.pool import Pool
from extractor.batch.progress import stage
from extractor.batch.settings import Settings
from extractor.batch.stamps import digest
from extractor.corrections import Corrections


@dataclass
class BondStage:
    pool: Pool
    settings: Settings
    corrections: Corrections | None
    results: Shelf
    fingerprints: Fingerprints
    grammars: dict[str, bytes]

    def run(self, plans: list[BondPlan]) -> list[BondRecord]:
        settings, corrections = self.settings, self.corrections
        # Every page carries all the corrections, so that a download from any of them loses none.
        carried = digest(json.dumps(corrections.to_json())) if corrections and settings.review else ""
        keys = {plan.id: self._key(plan, carried) for plan in plans}
        records = {plan.id: record for plan in plans if (record := self._cached(keys[plan.id]))}
        tasks = [
            BondTask(plan, settings.as_of, corrections, settings.review, self.results, settings.output, self.grammars)
            for plan in plans
            if plan.id not in records
        ]
        with stage("reconciling", "bonds", [1] * len(tasks)) as advance:
            for task, result in self.pool.run(write_bond, tasks):
                record = result.steps[0] if result.steps else BondRecord(task.plan.id, error=result.fault)
                records[record.id] = record
                if not record.error and not record.damaged:
                    self.results.save(keys[record.id], json.dumps(vars(record)).encode())
                advance(1)
        return [records[plan.id] for plan in plans]

    def is_on_disk(self, files: Mapping[str, str]) -> bool:
        """Whether the output folder still holds these files, with these hashes."""
        return all(self.fingerprints.sha256(self.settings.output / name) == sha256 for name, sha256 in files.items())

    def _key(self, plan: BondPlan, carried: str) -> str:
        own = self.corrections.key(plan.id) if self.corrections else ""
        return digest("bond", json.dumps([plan, str(self.settings.as_of), self.settings.review, own, carried]))

    def _cached(self, key: str) -> BondRecord | None:
        content = self.results.load(key)
        record = BondRecord(**json.loads(content)) if content else None
        return record if record and self.is_on_disk(record.files) else None
