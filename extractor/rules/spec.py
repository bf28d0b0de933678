"""The YAML of a grammar file, checked as it is read."""

from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from extractor.errors import UsageError
from extractor.model.storage import first_fault
from extractor.model.term_file import SourceKind

# The context that `hedges` and `asides` make. It holds for every field.
HEDGE = "hedge"
Role = Literal["issuer", "depository", "guarantor", "representative", "other"]
_ONE_OR_MANY = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
Strings = Annotated[list[str], _ONE_OR_MANY]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class RuleSpec(_Strict):
    """See docs/rules.md."""

    id: str
    pattern: Strings = Field(min_length=1)
    sets: dict[str, Any] = Field(min_length=1)
    with_: Strings = Field(default=[], alias="with")
    column: str | None = None
    section: Strings = []
    not_section: Strings = []
    filing: Annotated[list[SourceKind], _ONE_OR_MANY] = []
    despite: Strings = []
    loose: bool = False
    fragment: bool = False
    weight: int = Field(default=1, ge=0, le=9)
    coupons: Literal["focus", "key", "all"] = "focus"
    examples: dict[str, Any] = Field(min_length=1)
    # Sentences that it must not read. One that another rule rightly reads comes with that rule's value.
    not_: Annotated[list[str | dict[str, Any]], _ONE_OR_MANY] = Field(default=[], alias="not")
    # Users' rules may have these; contexts, `despite` and `loose` do the same with less.
    unless: str | None = None
    unless_near: str | None = None
    unless_before: str | None = None
    hedged: bool = False
    brief: bool = False

    @model_validator(mode="after")
    def _spell_out(self) -> Self:
        if self.loose:
            self.weight, self.brief = 0, True
        self.hedged = self.hedged or HEDGE in self.despite
        return self


class ContextSpec(_Strict):
    """Patterns by how far from the match they are looked for."""

    near: Strings = []
    before: Strings = []
    anywhere: Strings = []
    after: Strings = []
    column: Strings = []


class FieldSpec(_Strict):
    """The contexts in which no rule sets these fields, and those in which no loose one does."""

    of: Strings
    never: Strings = []
    loosely: Strings = []


class SectionSpec(_Strict):
    headings: Strings = []
    # Words that name it only in a numbered heading of a few words.
    titles: Strings = []
    # Its usual clause numbers, for an amendment that cites a clause by number alone.
    clauses: Strings = []
    party: Role | None = None
    # Nothing in it, or in its subsections, is about the bond at hand.
    ignored: bool = False


class _Loader(yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader):  # type: ignore[misc]
    """Decimals and dates stay the strings that they are in a term file."""


for _tag in ("float", "timestamp"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_tag}", lambda loader, node: loader.construct_scalar(node))


class WordingSpec(_Strict):
    patterns: Strings = Field(min_length=1)
    keeps_case: bool = False
    examples: Strings = []
    not_: Strings = Field(default=[], alias="not")


class GrammarFile(_Strict):
    wordings: dict[str, WordingSpec] = {}
    parts: dict[str, str] = {}
    sections: dict[str, SectionSpec] = {}
    parties: dict[Role, Strings] = {}
    contexts: dict[str, ContextSpec] = {}
    fields: list[FieldSpec] = []
    hedges: Strings = []
    asides: Strings = []
    instructions: Strings = []
    rules: list[RuleSpec] = []


def read_grammar_file(name: str, content: bytes) -> GrammarFile:
    try:
        data = yaml.load(content, _Loader)
    except yaml.YAMLError as error:
        raise UsageError(f"{name}: not valid YAML in UTF-8: {' '.join(str(error).split())}") from error
    data = {"rules": data} if isinstance(data, list) else data or {}
    try:
        return GrammarFile.model_validate(data)
    except ValidationError as error:
        place = error.errors()[0]["loc"]
        rule = data["rules"][place[1]] if place[:1] == ("rules",) and len(place) > 1 else None
        named = f"rule {rule.get('id', place[1])}: " if isinstance(rule, dict) else ""
        raise UsageError(f"{name}: {named}{first_fault(error)}") from error
