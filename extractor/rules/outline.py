"""Where in a filing a sentence stands: its section, and the series that the text is about."""

from extractor.language.lemmas import has_verb
from extractor.language.sentences import Sentence
from extractor.layout.rows import Piece, Quote
from extractor.rules.matching import Matcher
from extractor.rules.sentence import Lexed

Clause = tuple[int, ...]
_LONGEST_HEADING = 24
_LONGEST_TITLE = 4
# A heading names its subject at once; later words are a sentence's.
_LATEST_CUE = 8


class Outline:
    def __init__(
        self, matcher: Matcher, sections: list[str], *, always: tuple[str, ...] = (), fixed: bool = False
    ) -> None:
        self._matcher = matcher
        self._specs = matcher.grammar.sections
        self._rank = {name: place for place, name in enumerate(self._specs)}
        self._always = always
        # A title page has labels, but no sections.
        self._fixed = fixed
        self._numbered: list[tuple[Clause, str | None]] = [((), name) for name in sections[-1:]]
        self._unnumbered: str | None = None
        self._series_clause: Clause | None = None
        self._series_is_fresh = self._series_by_label = False
        self.series: tuple[str, ...] = ()
        self.seen: dict[str, Quote] = {}
        # Every section that the text has been in.
        self.passed: set[str] = set()
        self._refresh()

    def visit(self, piece: Piece, place: Sentence, sentence: Lexed) -> bool:
        """Follow a paragraph's first sentence; tell whether it opens a numbered clause or another section."""
        numbered = place.clause is not None
        is_heading = (
            (not place.bullet or (sentence.text[-1].isalpha() and sentence.text[0].isupper()))
            and len(sentence.tokens) <= _LONGEST_HEADING
            and not sentence.has_figures
        )
        is_heading = is_heading and (numbered or sentence.text[-1] not in ".;," or len(sentence.tokens) < 7)
        is_heading = is_heading and (numbered or sentence.text[-1] != "." or not sentence.has_predicate)
        before = self.sections
        if (numbered or is_heading) and not self._fixed:
            name = self.section_named(sentence, _LATEST_CUE if numbered else 3, whole=is_heading)
            if name and self._specs[name].ignored and (sentence.has_predicate or has_verb(sentence.text)):
                name = None
            name = name or (self.section_titled(sentence) if numbered and is_heading else None)
            if name and name not in self.seen and (numbered or sentence.text[-1] != ":" or not self._numbered):
                self.seen[name] = piece.part(place.start, place.end).quotes()[0]
            if place.clause is not None and not self._is_list_item(place.clause, name):
                self._enter(place.clause, name)
                self._refresh()
            elif name:
                self._unnumbered = name
                self._refresh()
        if self.sections != before and self._series_by_label and not self._series_is_fresh:
            self.series, self._series_by_label = (), False
        if sentence.is_series_label:
            self.series, self._series_by_label, self._series_is_fresh = sentence.series_keys, True, not numbered
            self._series_clause = self._numbered[-1][0] if self._numbered else ()
        elif sentence.series and (is_heading or self._fixed or sentence.text[-1] == ":"):
            self.series, self._series_is_fresh = sentence.series_keys, not numbered
            self._series_clause = self._numbered[-1][0] if self._numbered else ()
        else:
            self._series_is_fresh = self._series_is_fresh and is_heading
        return numbered or self.sections != before

    def section_named(self, sentence: Lexed, latest: int, *, whole: bool) -> str | None:
        """Of the sections that a heading names, the one that the grammar lists first."""
        phrases = self._matcher.headings(sentence)
        opening = [phrase for phrase in phrases if phrase.start <= latest]
        ignored = [phrase for phrase in phrases if whole and self._specs[phrase.label].ignored]
        candidates = phrases if opening and whole else opening + ignored
        return min((phrase.label for phrase in candidates), key=self._rank.__getitem__, default=None)

    def section_titled(self, heading: Lexed) -> str | None:
        titles = self._matcher.grammar.titles.find(heading.tokens) if len(heading.tokens) <= _LONGEST_TITLE else []
        return next((title.label for title in titles if title.start == 0), None)

    def _is_list_item(self, clause: Clause, name: str | None) -> bool:
        top = next((number[0] for number, _ in self._numbered if number), 0)
        return len(clause) == 1 and clause[0] < top and name != "identity"

    def _enter(self, clause: Clause, name: str | None) -> None:
        last = self._numbered[-1][0] if self._numbered else ()
        self._numbered = [(number, known) for number, known in self._numbered if clause and _is_within(clause, number)]
        self._numbered.append((clause, name))
        self._unnumbered = None
        if self._series_is_fresh:
            # A series named just above a clause heads all the clauses that follow at its level.
            self._series_clause = clause[:-1] if clause > last else ()
        elif self._series_clause is not None and not (clause and _is_within(clause, self._series_clause)):
            self.series, self._series_clause = (), None

    def _refresh(self) -> None:
        names = [name for _, name in self._numbered if name]
        # A heading with no number narrows its own clause, but replaces what that clause only inherits.
        inherited = self._unnumbered and not (self._numbered and self._numbered[-1][1])
        self.sections = frozenset(filter(None, (*(() if inherited else names[-1:]), self._unnumbered, *self._always)))
        self.passed |= self.sections
        self.ignored = any(self._specs[name].ignored for name in (*names, *self.sections))
        innermost_first = (self._unnumbered, *names[-1:], *self._always)
        self.party = next(
            (self._specs[name].party for name in innermost_first if name and self._specs[name].party), None
        )


def _is_within(clause: Clause, parent: Clause) -> bool:
    return len(clause) > len(parent) and clause[: len(parent)] == parent
