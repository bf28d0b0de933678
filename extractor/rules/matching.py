"""One document's memo of sentences and their hits: filings repeat whole paragraphs."""

from typing import NamedTuple

from extractor.language.sentences import Sentence, split_sentences
from extractor.layout.rows import Piece
from extractor.rules.grammar import Grammar, Rule
from extractor.rules.hits import Hit, find_hits
from extractor.rules.phrasebook import Phrase
from extractor.rules.sentence import Lexed, prepare

# More than a long decision has. Past it the memo starts anew, so that a huge file costs no more for each page.
_MOST_REMEMBERED = 5000


class Visit(NamedTuple):
    """A sentence as the walker met it, for `bondterms explain`."""

    piece: Piece
    sentence: Lexed
    sections: frozenset[str]
    passed_over: bool
    # What it is known to be, where that sets nothing.
    idle: list[str]


class Matcher:
    def __init__(self, grammar: Grammar, visits: list[Visit] | None = None) -> None:
        self.grammar, self.visits = grammar, visits
        # The rule whose examples are being run.
        self.only: Rule | None = None
        grammar.alphabet.forget()
        self._paragraphs: dict[str, list[tuple[Sentence, Lexed]]] = {}
        self._sentences: dict[str, Lexed] = {}
        self._hits: dict[tuple[Lexed, Lexed | None, Lexed | None, int], list[Hit]] = {}

    def sentences(self, paragraph: str) -> list[tuple[Sentence, Lexed]]:
        found = self._paragraphs.get(paragraph)
        if found is None:
            found = [(place, self.lexed(paragraph[place.start : place.end])) for place in split_sentences(paragraph)]
            self._paragraphs[paragraph] = found = [pair for pair in found if pair[1].tokens]
        return found

    def lexed(self, text: str) -> Lexed:
        known = self._sentences.get(text)
        if known is None:
            if len(self._sentences) > _MOST_REMEMBERED:
                self._paragraphs, self._sentences, self._hits = {}, {}, {}
            known = self._sentences[text] = prepare(text, self.grammar)
        return known

    def roles(self, sentence: Lexed) -> list[Phrase]:
        if sentence.roles is None:
            sentence.roles = self.grammar.parties.find(sentence.tokens)
        return sentence.roles

    def headings(self, sentence: Lexed) -> list[Phrase]:
        if sentence.headings is None:
            sentence.headings = self.grammar.headings.find(sentence.tokens[:30])
        return sentence.headings

    def hits(self, sentence: Lexed, label: Lexed | None, column: Lexed | None, allowed: int) -> list[Hit]:
        found = self._hits.get(key := (sentence, label, column, allowed))
        if found is None:
            found = self._hits[key] = find_hits(self.grammar, *key, self.only)
        return found

    def all_hits(self) -> list[Hit]:
        return [hit for hits in self._hits.values() for hit in hits]
