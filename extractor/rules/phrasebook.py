"""Finds the grammar's fixed phrases (headings, names of parties) by lemma, with spaCy's `PhraseMatcher`."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from extractor.language.lemmas import forms_of
from extractor.language.lexer import lex
from extractor.language.tokens import Kind, Token

_BRACKETS = frozenset("(),/")


class Phrase(NamedTuple):
    label: str
    start: int
    end: int


class Phrasebook:
    def __init__(self, phrases: dict[str, list[str]]) -> None:
        from spacy.matcher import PhraseMatcher
        from spacy.tokens import Doc
        from spacy.vocab import Vocab

        self._doc, self._vocab = Doc, Vocab()
        self._lemmas: dict[str, str] = {}
        self._matcher = PhraseMatcher(self._vocab)
        lexed = {label: [lex(text) for text in texts] for label, texts in phrases.items()}
        for word in [token.text for texts in lexed.values() for tokens in texts for token in tokens]:
            if word not in self._lemmas:
                self._lemmas = dict.fromkeys(forms_of(word), word) | self._lemmas
        for label, texts in lexed.items():
            self._matcher.add(label, [Doc(self._vocab, words=list(map(self._lemma, tokens))) for tokens in texts])
        # Building a `Doc` costs more than matching it, so first look for a phrase's opening.
        known = [tuple(map(self._lemma, tokens)) for texts in lexed.values() for tokens in texts]
        self._words = {lemmas[0] for lemmas in known if len(lemmas) == 1}
        self._openings = {lemmas[:2] for lemmas in known}
        firsts = {lemmas[0] for lemmas in known if lemmas}
        self._first_forms = {form for form, lemma in self._lemmas.items() if lemma in firsts}

    def find(self, tokens: list[Token]) -> list[Phrase]:
        """Phrases in order; brackets and commas inside one are passed over."""
        if self._first_forms.isdisjoint([token.text for token in tokens]):
            return []
        places = [place for place, token in enumerate(tokens) if token.text not in _BRACKETS]
        lemmas = [self._lemma(tokens[place]) for place in places]
        if self._words.isdisjoint(lemmas) and self._openings.isdisjoint(pairwise(lemmas)):
            return []
        # Unknown words all count as one, so a run of them need not be built.
        kept = [at for at, lemma in enumerate(lemmas) if lemma != "_" or lemmas[at - 1] != "_"]
        places, lemmas = [places[at] for at in kept], [lemmas[at] for at in kept]
        found = [
            Phrase(label, places[start], places[end - 1] + 1) for label, start, end in _matches(self, tuple(lemmas))
        ]
        return sorted(found, key=lambda phrase: (phrase.start, -phrase.end, phrase.label))

    def match(self, lemmas: tuple[str, ...]) -> list[tuple[str, int, int]]:
        matches = self._matcher(self._doc(self._vocab, words=list(lemmas)))
        return [(self._vocab.strings[label], start, end) for label, start, end in matches]

    def _lemma(self, token: Token) -> str:
        return self._lemmas.get(token.text, "_") if token.kind is Kind.WORD else token.kind.value


@lru_cache(maxsize=5000)
def _matches(phrasebook: Phrasebook, lemmas: tuple[str, ...]) -> list[tuple[str, int, int]]:
    """Many sentences differ only in words that no phrase has."""
    return phrasebook.match(lemmas)
