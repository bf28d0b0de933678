"""Writes each token as one character, so that a pattern becomes a regular expression.

Words that fit the same set of the grammar's terms share a character.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import product

from extractor.language.lemmas import forms_of
from extractor.language.tokens import Kind, Token

_OTHER_WORD = "_"
_FIRST_KIND = 0xC0
_FIRST_CHARACTER = 0x100
_FIGURE_KINDS = (Kind.NUMBER, Kind.PERCENT, Kind.SPAN)
_DAYS_IN_A_YEAR = 360


class Alphabet:
    def __init__(self, terms: Iterable[str]) -> None:
        ordered = sorted({*terms, ":", "не"})
        self._kinds = {kind: chr(_FIRST_KIND + place) for place, kind in enumerate(Kind)}
        self._characters: dict[str, str] = defaultdict(str)
        self._classes: dict[frozenset[str], str] = {}
        stems = {term[:-1] for term in ordered if term.endswith("*") and len(term) > 1}
        self._stem_lengths = sorted({len(stem) for stem in stems}, reverse=True)
        self._stem_starts = {stem[:2] for stem in stems}
        terms_of: dict[str, set[str]] = defaultdict(set)
        for term in ordered:
            if term[0] == "'":
                terms_of[term[1:-1]].add(term)
            elif term[:-1] not in stems or term[-1] != "*":
                for form in forms_of(term):
                    terms_of[form].add(term)

        def stems_of(word: str) -> set[str]:
            lengths = self._stem_lengths if word[:2] in self._stem_starts else []
            return {word[:length] + "*" for length in lengths if word[:length] in stems}

        self._stems = {stem: self._class(stems_of(stem)) for stem in sorted(stems)}
        self._forms = {form: self._class(found | stems_of(form)) for form, found in terms_of.items()}
        # A number that a pattern spells out has a character of its own, which its kind's slots accept too.
        self._figures: dict[tuple[Kind, Decimal], str] = {}
        self._of_kind = dict(self._kinds)
        for term, kind in product(filter(str.isdecimal, ordered), _FIGURE_KINDS):
            character = chr(_FIRST_CHARACTER + len(self._classes) + len(self._figures))
            self._figures[kind, Decimal(term)] = character
            self._characters[term] += character
            self._of_kind[kind] += character
        self._seen: dict[str, str] = {}

    def _class(self, terms: set[str]) -> str:
        key = frozenset(terms)
        if key not in self._classes:
            self._classes[key] = character = chr(_FIRST_CHARACTER + len(self._classes))
            for term in terms:
                self._characters[term] += character
        return self._classes[key]

    def of_term(self, term: str) -> str:
        return self._characters[term]

    def of_kinds(self, kinds: Sequence[Kind]) -> str:
        return "".join(self._of_kind[kind] for kind in kinds)

    def encode(self, tokens: list[Token]) -> str:
        seen, word = self._seen, Kind.WORD
        return "".join(
            [(seen.get(t.text) or self._look_up(t.text)) if t.kind is word else self._value(t) for t in tokens]
        )

    def forget(self) -> None:
        """Drop what was remembered of a document's words, so that memory does not grow with the archive."""
        self._seen.clear()

    def _value(self, token: Token) -> str:
        if token.kind not in _FIGURE_KINDS:
            return self._kinds[token.kind]
        # Of spans, only a year's days are spelt out: «1» must not match «1 день».
        number = token.value.get("days", 0) if token.kind is Kind.SPAN else token.value
        is_short_span = token.kind is Kind.SPAN and number < _DAYS_IN_A_YEAR
        return (None if is_short_span else self._figures.get((token.kind, number))) or self._kinds[token.kind]

    def _look_up(self, word: str) -> str:
        character = self._forms.get(word)
        if character is None and word[:2] in self._stem_starts:
            character = next((self._stems[word[:n]] for n in self._stem_lengths if word[:n] in self._stems), None)
        self._seen[word] = character = character or _OTHER_WORD
        return character
