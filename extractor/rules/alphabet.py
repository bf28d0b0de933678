"""Writes each token as one character, so that a pattern becomes a regular expression.

Words that fit the same set of the grammar's terms share a character. Each term and kind also has a bit,
which lets a rule be passed over without running it.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import product

from extractor.language.lemmas import forms_of
from extractor.language.tokens import Kind, Token

OTHER_WORD = "_"
_FIRST_KIND = 0xC0
_FIRST_CHARACTER = 0x100
_FIGURE_KINDS = (Kind.NUMBER, Kind.PERCENT, Kind.SPAN)
_DAYS_IN_A_YEAR = 360


class Alphabet:
    def __init__(self, terms: Iterable[str]) -> None:
        ordered = sorted({*terms, ":", "не"})
        self._bits = {term: 1 << place for place, term in enumerate(ordered)}
        self._kinds = {kind: (chr(_FIRST_KIND + place), 1 << (len(ordered) + place)) for place, kind in enumerate(Kind)}
        self._characters: dict[str, str] = defaultdict(str)
        self._classes: dict[frozenset[str], tuple[str, int]] = {}
        stems = {term[:-1] for term in ordered if term.endswith("*") and len(term) > 1}
        self._stem_lengths = sorted({len(stem) for stem in stems}, reverse=True)
        terms_of: dict[str, set[str]] = defaultdict(set)
        for term in ordered:
            if term[0] == "'":
                terms_of[term[1:-1]].add(term)
            elif term[:-1] not in stems or term[-1] != "*":
                for form in forms_of(term):
                    terms_of[form].add(term)
        starts = {stem[:2] for stem in stems}

        def stems_of(word: str) -> set[str]:
            return {word[:n] + "*" for n in self._stem_lengths if word[:n] in stems} if word[:2] in starts else set()

        self._stems = {stem: self._class(stems_of(stem)) for stem in sorted(stems)}
        self._forms = {form: self._class(found | stems_of(form)) for form, found in terms_of.items()}
        # A number that a pattern spells out has a character of its own, which its kind's slots accept too.
        self._figures: dict[tuple[Kind, Decimal], tuple[str, int]] = {}
        self._of_kind = {kind: character for kind, (character, _) in self._kinds.items()}
        for term, kind in product(filter(str.isdecimal, ordered), _FIGURE_KINDS):
            character = chr(_FIRST_CHARACTER + len(self._classes) + len(self._figures))
            self._figures[kind, Decimal(term)] = (character, self._bits[term] | self._kinds[kind][1])
            self._characters[term] += character
            self._of_kind[kind] += character
        self._seen: dict[str, tuple[str, int]] = {}

    def _class(self, terms: set[str]) -> tuple[str, int]:
        key = frozenset(terms)
        if key not in self._classes:
            character = chr(_FIRST_CHARACTER + len(self._classes))
            self._classes[key] = (character, sum(self._bits[term] for term in terms))
            for term in terms:
                self._characters[term] += character
        return self._classes[key]

    def of_term(self, term: str) -> tuple[str, int]:
        """The characters that a term matches, and its bit."""
        return self._characters[term], self._bits[term]

    def of_kinds(self, kinds: Sequence[Kind]) -> tuple[str, int]:
        return "".join(self._of_kind[kind] for kind in kinds), sum(self._kinds[kind][1] for kind in kinds)

    def encode(self, tokens: list[Token]) -> tuple[str, int]:
        seen, word = self._seen, Kind.WORD
        pairs = [(seen.get(t.text) or self._look_up(t.text)) if t.kind is word else self._value(t) for t in tokens]
        mask = 0
        for _, bits in pairs:
            mask |= bits
        return "".join([character for character, _ in pairs]), mask

    def forget(self) -> None:
        """Drop what was remembered of a document's words, so that memory does not grow with the archive."""
        self._seen.clear()

    def _value(self, token: Token) -> tuple[str, int]:
        if token.kind not in _FIGURE_KINDS:
            return self._kinds[token.kind]
        # Of spans, only a year's days are spelt out: «1» must not match «1 день».
        number = token.value.get("days", 0) if token.kind is Kind.SPAN else token.value
        is_short_span = token.kind is Kind.SPAN and number < _DAYS_IN_A_YEAR
        return (None if is_short_span else self._figures.get((token.kind, number))) or self._kinds[token.kind]

    def _look_up(self, word: str) -> tuple[str, int]:
        by_stem = (self._stems[word[:n]] for n in self._stem_lengths if word[:n] in self._stems)
        self._seen[word] = pair = self._forms.get(word) or next(by_stem, (OTHER_WORD, 0))
        return pair
