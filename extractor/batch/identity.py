"""A filing cut down to what says which bond it is about. Grouping holds one of these for every filing of a run."""

from dataclasses import replace
from typing import Any

from extractor.reconcile.identity import mentions_in
from extractor.rules.statement import Edit, Filing, Statement

_NAMING_FIELDS = (
    "/series", "/registration_number", "/isin", "/programme_number", "/filing/programme",
    "/issuer/name", "/issuer/short_name", "/issuer/inn", "/issuer/ogrn",
)  # fmt: skip


def identity_of(filing: Filing) -> Filing:
    """The whole filing, where the cut one would be taken for another bond."""
    edits = [cut for edit in filing.edits if (cut := _cut_edit(edit)).old or cut.new or cut.replacements]
    short = replace(filing, statements=_naming(filing.statements), edits=edits, sections={})
    return short if _mentions(short) == _mentions(filing) else filing


def _cut_edit(edit: Edit) -> Edit:
    replacements = [replace(replacement, quotes=[]) for replacement in edit.replacements]
    old, new = _naming(edit.old), _naming(edit.new)
    return replace(edit, old=old, new=new, unsided=[], replacements=replacements, unread=[], heading=[], deleted="")


def _naming(statements: list[Statement]) -> list[Statement]:
    cut = [replace(s, quotes=[], rule="") for s in statements if s.field.startswith(_NAMING_FIELDS)]
    return list({repr(statement): statement for statement in cut}.values())


def _mentions(filing: Filing) -> list[dict[str, Any]]:
    return [vars(mention) | {"filing": None} for mention in mentions_in(filing)]
