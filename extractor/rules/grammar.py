"""All grammar files, compiled into one set of rules."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import ValidationError

from extractor.errors import UsageError
from extractor.language.tokens import Kind, Token
from extractor.rules.alphabet import Alphabet
from extractor.rules.contexts import Context, barred_for
from extractor.rules.fields import FIELDS, check_value
from extractor.rules.pattern import Pattern
from extractor.rules.phrasebook import Phrasebook
from extractor.rules.sieve import Sieve
from extractor.rules.slots import SLOT_TYPES
from extractor.rules.sources import BUILT_IN
from extractor.rules.spec import HEDGE, RuleSpec, SectionSpec, read_grammar_file
from extractor.rules.syntax import Choice, PatternError, Slot, Word, leaves, parse
from extractor.rules.wording_files import merge_wordings

# What a rule's own `unless` keys make.
OWN_CONTEXT = "unless"


class Setting(NamedTuple):
    """Where a sentence stands."""

    kind: str
    sections: frozenset[str]
    fragment: bool
    in_column: bool


@dataclass
class Rule:
    spec: RuleSpec
    file: str
    pattern: Pattern
    with_: list[Pattern]
    column: Pattern | None
    # Those in which it is silent.
    contexts: list[Context]


def fill(template: Any, slots: dict[str, Any]) -> Any:
    """Put slots' values where a template says `$name` or `$name.key`. Raises `KeyError` for an unfilled one."""
    if isinstance(template, dict):
        return {key: fill(value, slots) for key, value in template.items()}
    if isinstance(template, str) and template.startswith("$"):
        name, _, key = template[1:].partition(".")
        return slots[name][key] if key else slots[name]
    return template


def _needs(rule: Rule) -> list[list[str]]:
    shared = [pattern.need for pattern in rule.with_ if pattern.need]
    return [needs + shared for needs in rule.pattern.needs]


class Grammar:
    def __init__(self, sources: dict[str, bytes]) -> None:
        files = {name: read_grammar_file(name, content) for name, content in sources.items()}
        self._parts = {name: part for file in files.values() for name, part in file.parts.items()}
        self._trees: dict[str, Choice] = {}
        # Examples of a user's rules that other rules read otherwise.
        self.clashes: list[str] = []
        self.wordings = merge_wordings(files)
        self.sections: dict[str, SectionSpec] = {}
        parties: dict[str, list[str]] = {}
        wordings: dict[str, dict[str, list[str]]] = {}
        for name, file in files.items():
            for section, spec in file.sections.items():
                known = self.sections.setdefault(
                    section, spec.model_copy(update={"headings": [], "titles": [], "clauses": []})
                )
                known.headings += spec.headings
                known.titles += spec.titles
                known.clauses += spec.clauses
            for role, phrases in file.parties.items():
                parties.setdefault(role, []).extend(phrases)
            self._parse(name, [*file.hedges, *file.asides, *file.instructions])
            for context, reaches in file.contexts.items():
                for reach, texts in reaches:
                    self._parse(f"{name}: context {context}", texts)
                    wordings.setdefault(context, {}).setdefault(reach, []).extend(texts)
        # A user's rule replaces a built-in one of the same id.
        specs = {rule.id: (name, rule) for name, file in files.items() for rule in file.rules}
        for name, rule in specs.values():
            conditions = filter(None, (rule.unless, rule.unless_near, rule.unless_before, rule.column))
            self._parse(f"{name}: rule {rule.id}", [*rule.pattern, *rule.with_, *conditions])
        words = (leaf.term for tree in self._trees.values() for leaf in leaves(tree) if isinstance(leaf, Word))
        self.alphabet = Alphabet(words)
        self.hedge = self._pattern([hedge for file in files.values() for hedge in file.hedges])
        self.aside = self._pattern([text for file in files.values() for text in file.asides])
        self.instruction = self._pattern([text for file in files.values() for text in file.instructions])
        self.contexts = {name: self._context(name, reaches) for name, reaches in wordings.items()}
        self._fields = [entry for file in files.values() for entry in file.fields]
        for name, file in files.items():
            self._check_contexts(name, [each for entry in file.fields for each in entry.never + entry.loosely])
        self.rules = [self._rule(name, rule) for name, rule in specs.values()]
        self.sieve = Sieve(list(map(_needs, self.rules)))
        self.colon = self.alphabet.encode([Token(Kind.WORD, 0, 0, ":")])
        self.met_by_colon = self.sieve.met(self.colon)
        self._topics = {rule.spec.sets["/topic"] for rule in self.rules if "/topic" in rule.spec.sets}
        self._allowed: dict[Setting, int] = {}
        self.headings = Phrasebook({name: section.headings for name, section in self.sections.items()})
        self.titles = Phrasebook({name: section.titles for name, section in self.sections.items()})
        self.parties = Phrasebook(parties)
        for compiled in self.rules:
            if not compiled.file.startswith(BUILT_IN):
                self.check(compiled)

    def allowed_in(self, setting: Setting) -> int:
        """The rules that could apply in a setting, for the sieve. A topic may yet stand in for a section."""
        if setting not in self._allowed:
            sections = setting.sections | self._topics | ({"identity"} if setting.kind == "notice" else set())
            self._allowed[setting] = self.sieve.among(
                {
                    place
                    for place, spec in enumerate(rule.spec for rule in self.rules)
                    if (not spec.section or not sections.isdisjoint(spec.section))
                    and (not spec.filing or setting.kind in spec.filing)
                    and (setting.fragment or not spec.fragment)
                    and (setting.in_column or not spec.column)
                }
            )
        return self._allowed[setting]

    def check(self, rule: Rule) -> None:
        """Raise `UsageError` where a rule could never work. Tests do this for the built-in rules."""
        spec = rule.spec
        where = f"{rule.file}: rule {spec.id}"
        try:
            around = (pattern for context in rule.contexts for pattern in context.patterns)
            for pattern in filter(None, (rule.pattern, *rule.with_, rule.column, *around)):
                _ = pattern.expression
        except PatternError as error:
            raise UsageError(f"{where}: {error}") from error
        except re.error as error:
            raise UsageError(f"{where}: «<!» takes a choice of single words ({error})") from error
        if unknown := {*spec.section, *spec.not_section} - self.sections.keys():
            raise UsageError(f"{where}: no section «{min(unknown)}»; there are: {', '.join(self.sections)}")
        slots = [leaf for text in spec.pattern for leaf in leaves(self._trees[text]) if isinstance(leaf, Slot)]
        for field, template in spec.sets.items():
            if field not in FIELDS:
                raise UsageError(f"{where}: no field {field}; docs/rules.md lists them")
            try:
                for order in (slots, slots[::-1]):
                    check_value(field, fill(template, {s.name: SLOT_TYPES[s.type].sample for s in order if s.name}))
            except (KeyError, TypeError) as error:
                raise UsageError(f"{where}: {field} uses {template}, which the pattern does not capture") from error
            except ValidationError as error:
                raise UsageError(f"{where}: {template} does not fit {field}: {error.errors()[0]['msg']}") from error

    def _parse(self, where: str, texts: list[str]) -> None:
        for text in texts:
            try:
                self._trees[text] = self._trees.get(text) or parse(text, self._parts)
            except PatternError as error:
                raise UsageError(f"{where}: in «{text}»: {error}") from error

    def _pattern(self, texts: list[str], *, after_negation: bool = True) -> Pattern:
        branches = tuple(branch for text in texts for branch in self._trees[text].branches)
        return Pattern(Choice(branches), self.alphabet, after_negation=after_negation)

    def _context(self, name: str, reaches: dict[str, list[str]]) -> Context:
        return Context(name, **{reach: self._pattern(texts) for reach, texts in reaches.items() if texts})

    def _check_contexts(self, where: str, names: list[str]) -> None:
        if unknown := set(names) - {*self.contexts, HEDGE}:
            raise UsageError(f"{where}: no context «{min(unknown)}»; there are: {', '.join(self.contexts)}")

    def _rule(self, file: str, spec: RuleSpec) -> Rule:
        self._check_contexts(f"{file}: rule {spec.id}", spec.despite)
        barred = barred_for(spec.sets, self._fields, loose=spec.loose)
        contexts = [self.contexts[name] for name in barred if name not in spec.despite]
        own = {"anywhere": spec.unless, "column": spec.unless, "near": spec.unless_near, "before": spec.unless_before}
        if any(own.values()):
            contexts.append(self._context(OWN_CONTEXT, {reach: [text] for reach, text in own.items() if text}))
        with_ = [self._pattern([text]) for text in spec.with_]
        column = self._pattern([spec.column]) if spec.column else None
        return Rule(spec, file, self._pattern(spec.pattern, after_negation=False), with_, column, contexts)
