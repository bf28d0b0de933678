"""What became of each input."""

from collections import defaultdict
from collections.abc import Collection

from extractor.batch.files import ReadFile
from extractor.batch.grouping import Grouping
from extractor.batch.records import MemberRecord
from extractor.output.run_report import InputOutcome, Outcome

_NO_BOND = "not a bond filing in Russian, or one that names no bond"
_PROGRAMME = "it is about a programme, and no issue under that programme is among the inputs"
_UNPLACED = "it is a filing, but does not say which bond it is about"
_AMBIGUOUS = "bond_ambiguous: it fits each of {} and is applied to none of them"
_NOT_IN_FORCE = "its bond has no filing in force on the --as-of date"


def input_outcomes(files: list[ReadFile], grouping: Grouping, not_in_force: Collection[str]) -> list[InputOutcome]:
    """One for each file, or for each member of an archive, sorted by path."""
    bonds = defaultdict[tuple[str, str | None], set[str]](set)
    for plan in grouping.plans:
        for part in plan.parts:
            bonds[part.path, part.sha256].add(plan.id)
    outcomes = []
    for file, members in files:
        for member in members:
            place = file.name + member.suffix, member.sha256
            own = sorted(bond for bond in bonds[place] if bond not in not_in_force)
            if member.error:
                outcome: tuple[Outcome, str | None] = "failed", member.error
            elif fitting := grouping.ambiguous.get(place[0]):
                outcome = "read" if own else "no_bond", _AMBIGUOUS.format(", ".join(fitting))
            elif own:
                outcome = "read", None
            else:
                outcome = _without_a_bond(member, grouped=bool(bonds[place]), programme=place in grouping.programmes)
            outcomes.append(InputOutcome(*place, *outcome, own))
    return sorted(outcomes, key=lambda outcome: (outcome.path, outcome.sha256 or "", outcome.message or ""))


def _without_a_bond(member: MemberRecord, *, grouped: bool, programme: bool) -> tuple[Outcome, str]:
    if member.skipped:
        return "skipped", member.skipped
    if grouped:
        return "no_bond", _NOT_IN_FORCE
    if programme:
        return "no_bond", _PROGRAMME
    return "no_bond", _UNPLACED if member.filings else _NO_BOND
