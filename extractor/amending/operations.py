"""The operations of an amendment on a text: replace words, replace a passage, restate, insert, delete, renumber."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from extractor.amending.address import Address
from extractor.amending.clauses import Number, opening_number
from extractor.amending.parts import Anchor, Parts, label_of
from extractor.amending.search import Haystack, Point, Stretch, likeness, words_of
from extractor.amending.splicing import Splicer
from extractor.amending.text import Paragraph, Text
from extractor.language.lemmas import in_case_of
from extractor.layout.edits import EditText
from extractor.layout.quotations import unquoted
from extractor.layout.rows import Line, Piece, text_of

# `present`: the text already reads as the edit would have it.
Outcome = Literal["placed", "present", "several", "nowhere"]
_ELLIPSIS = re.compile(r"[<(\[]? ?(?:…|\.{3,}) ?[>)\]]?")
_LEAST_SHARE_FOUND = 0.8
# Fewer words than this may well stand elsewhere by chance.
_TELLING_WORDS = 6


class Operation:
    def __init__(
        self, text: Text, edit: EditText, address: Address, amendment: int, anchor: Anchor | None = None
    ) -> None:
        self._paragraphs, self._edit, self._address, self._by = text.paragraphs, edit, address, amendment
        self._parts, self._splicer = Parts(text.paragraphs, address, amendment, anchor), Splicer(text, amendment)
        self._all = list(range(len(text.paragraphs)))
        self._scope = self._all if address.everywhere and not address.clauses else self._parts.scope()
        self.anchor = anchor
        self._is_stand_in = text.kind == "amendment"

    def apply(self, borrowed: list[Paragraph] | None = None) -> Outcome:
        """`borrowed` is the text of the clause that an edit refers to, in place of one of its own."""
        edit = self._edit
        if edit.renumbers:
            return self._renumber()
        if edit.fragment:
            return self._replace_words(edit.old[0][0], edit.new[0][0] if edit.new else None)
        if edit.old:
            sides = unquoted(edit.old), unquoted(edit.new)
            outcome = self._replace_passage(*sides)
            return "placed" if outcome == "nowhere" and self._replace_details(*sides) else outcome
        new = borrowed or self._new(unquoted(edit.new))
        return self._insert(new) if edit.adds or edit.had_no_text else self._restate(new)

    def _new(self, lines: list[Line]) -> list[Paragraph]:
        return self._splicer.paragraphs_of(
            [each for line in lines if words_of(text_of([line])) for each in _items(line)]
        )

    def _haystack(self, places: list[int]) -> Haystack:
        return Haystack(self._paragraphs, places, without=self._by)

    def _holds(self, text: str) -> bool:
        return bool(Haystack(self._paragraphs, self._scope or self._all).exactly(text))

    def _replace_words(self, old: Piece, new: Piece | None) -> Outcome:
        address = self._address
        is_telling = len(words_of(old.text)) >= _TELLING_WORDS
        may_be_anywhere = is_telling or self._is_stand_in or not (address.clauses or address.title_page)
        haystack = self._haystack(self._scope or (self._all if may_be_anywhere else []))
        found = haystack.exactly(old.text, any_case=address.all_cases)
        if not found and not (new and self._holds(new.text)):
            found = haystack.closely(old.text)
        if address.names_a_part and self._scope:
            named = self._parts.named(self._scope)
            found = [each for each in found if any(s <= each.start and each.end <= e for s, e in named)] or found
        found = [each for each in found if each.start[:2] == each.end[:2] or is_telling]
        if not found:
            return "present" if new and self._holds(new.text) else "nowhere"
        is_one_word = len(words_of(old.text)) == 1 and len(old.text.replace(" ", "")) < 4 + 5 * old.text.isalpha()
        if len(found) > 1 and is_one_word and not (address.everywhere or address.all_cases):
            return "several"
        for stretch in reversed(found):
            if stretch.start[:2] != stretch.end[:2]:
                self._splicer.passages([stretch], self._new([(new,)] if new else []))
                continue
            stretch = self._with_marks(stretch, old.text)
            printed = self._paragraphs[stretch.start.paragraph].texts[stretch.start.cell]
            printed = printed[stretch.start.offset : stretch.end.offset]
            spans = [self._splicer.span(new, in_case_of(new.text, old.text, printed))] if new else []
            self._splicer.words(stretch, spans)
        return "placed"

    def _replace_details(self, old: list[Line], new: list[Line]) -> bool:
        """A party's details are set out as a form, and the document has only some of them, under other labels."""
        olds, news = (dict(filter(None, map(_detail, side))) for side in (old, new))
        if len(olds) < len(old) or not olds.keys() & news.keys():
            return False
        self._address = replace(self._address, everywhere=True)
        self._scope = self._all if self._address.title_page or not self._scope else self._scope
        changed = [label for label in olds if label in news and olds[label].text != news[label].text]
        return "placed" in [self._replace_words(olds[label], news[label]) for label in changed]

    def _with_marks(self, stretch: Stretch, quoted: str) -> Stretch:
        """As many brackets and stops around the words as the quotation has."""
        words, (start, end) = words_of(quoted), stretch
        text = self._paragraphs[start.paragraph].texts[start.cell]
        before = re.search(rf"[^\w\s]{{0,{len(quoted[: words[0].start()].strip())}}}$", text[: start.offset])
        after = re.match(rf"[^\w\s]{{0,{len(quoted[words[-1].end() :].strip())}}}", text[end.offset :])
        assert before and after
        return Stretch(start._replace(offset=before.start()), end._replace(offset=end.offset + after.end()))

    def _replace_passage(self, old: list[Line], new: list[Line]) -> Outcome:
        olds, news = _between_ellipses(old), _between_ellipses(new)
        if len(olds) != len(news) and len(news) > 1:
            return "nowhere"
        found: list[list[Stretch]] = []
        for segment in olds:
            after = found[-1][-1].end if found else Point(-1, 0, 0)
            outcome, stretches = self._locate(segment, after)
            if outcome != "placed":
                return "present" if news and all(self._holds(text_of(each)) for each in news) else outcome
            found.append(stretches)
        if not found:
            return "nowhere"
        if len(news) == len(found) == len(found[0]) == 1 and self._is_amended_already(found[0][0], olds[0], news[0]):
            return "present"
        if self._address.paragraphs[-1:] > (0,):
            self.anchor = Anchor(self._address.clauses, self._address.paragraphs[-1], found[-1][-1].end.paragraph)
        if len(olds) != len(news):
            # The new text is given whole, so it takes the place of what the old one leaves out too.
            found, news = [[Stretch(found[0][0].start, found[-1][-1].end)]], news or [[]]
        for stretches, segment in reversed(list(zip(found, news, strict=True))):
            self._splicer.passages(stretches, self._new(segment))
        return "placed"

    def _is_amended_already(self, found: Stretch, old: list[Line], new: list[Line]) -> bool:
        haystack = self._haystack(list(range(found.start.paragraph, found.end.paragraph + 1)))
        is_as_long = len(words_of(text_of(new))) >= len(words_of(text_of(old)))
        return is_as_long and not haystack.exactly(text_of(old)) and bool(haystack.exactly(text_of(new)))

    def _locate(self, lines: list[Line], after: Point) -> tuple[Outcome, list[Stretch]]:
        """In the clause that is named, else anywhere, since copies of a document differ in their numbering."""
        quoted = text_of(lines)
        may_be_anywhere = len(words_of(quoted)) >= _TELLING_WORDS or self._scope is None
        for scope in filter(None, (self._scope, self._all if may_be_anywhere else None)):
            found = [each for each in self._haystack(scope).closely(quoted) if each.start >= after]
            if len(found) > 1 and self._address.names_a_part and scope is self._scope:
                named = {start.paragraph for start, _ in self._parts.named(scope)}
                found = [each for each in found if each.start.paragraph in named] or found
            if len(found) == 1 or (found and after.paragraph >= 0):
                return "placed", found[:1]
            if found:
                return "several", []
            if len(lines) > 1 and (found := self._locate_each(lines, scope, after)):
                return "placed", found
        return "nowhere", []

    def _locate_each(self, lines: list[Line], scope: list[int], after: Point) -> list[Stretch]:
        """A quotation may pass over paragraphs without saying so."""
        found: list[Stretch] = []
        sizes = [len(words_of(text_of([line]))) for line in lines]
        missed, haystack = 0, self._haystack(scope)
        for line, size in zip(lines, sizes, strict=True):
            following = [each for each in haystack.closely(text_of([line])) if each.start >= after]
            is_near = following and found and following[0].start.paragraph <= after.paragraph + 1
            if following and (size >= _TELLING_WORDS or is_near):
                found.append(following[0])
                after = following[0].end
            elif (missed := missed + size) > (1 - _LEAST_SHARE_FOUND) * sum(sizes):
                return []
        return found

    def _restate(self, new: list[Paragraph]) -> Outcome:
        """With no new text, this deletes."""
        scope, address = self._scope, self._address
        if scope is None or (address.everywhere and not address.title_page):
            return "nowhere"
        if not address.names_a_part and (address.is_partial or address.title_page):
            return self._restate_alike(scope, new)
        if address.names_a_part:
            stretches = self._parts.named(scope, " ".join(" ".join(paragraph.texts) for paragraph in new))
        else:
            brings_its_own = not new or opening_number(new[0].texts[0][:40])[0]
            keeps_heading = not brings_its_own and len(scope) > 1 and self._parts.is_heading(scope[0])
            stretches = [self._parts.whole(place) for place in scope[keeps_heading:]]
        stretches = [each for each in stretches if any(self._paragraphs[each.start.paragraph].texts)]
        self._splicer.passages(stretches, new)
        return "placed" if stretches else "nowhere"

    def _restate_alike(self, scope: list[int], new: list[Paragraph]) -> Outcome:
        """The part is named by its subject: «сведения о депозитарии». It is the paragraphs that the new ones echo."""
        alike = [self._parts.most_alike(scope, " ".join(paragraph.texts)) for paragraph in new]
        if any(len(places) > 1 for places in alike):
            return "several"
        places = sorted({place for places in alike for place in places})
        if not places or 2 * len(places) < len(new):
            return "nowhere"
        self._splicer.passages([self._parts.whole(place) for place in places], new)
        return "placed"

    def _insert(self, new: list[Paragraph]) -> Outcome:
        scope, address = self._scope, self._address
        if not new:
            return "nowhere"
        text = " ".join(" ".join(paragraph.texts) for paragraph in new)
        if len(words_of(text)) >= _TELLING_WORDS and scope and self._holds(text):
            return "present"
        number = opening_number(new[0].texts[0][:40])[0]
        if address.clauses and (scope is None or number == address.clauses[-1]):
            return self._insert_clause(new, number or address.clauses[-1])
        if scope is None:
            return self._insert_clause(new, number) if number else "nowhere"
        named = self._parts.named(scope) if address.names_a_part else []
        if not named and (address.is_partial or len(new[0].cells) > 1):
            # A row goes after the last row, and «купон № 7» after the last paragraph like it.
            rows = [place for place in scope if len(self._paragraphs[place].cells) == len(new[0].cells) > 1]
            alike = rows or [at for at in scope if likeness(_wording(self._paragraphs[at]), _wording(new[0])) > 70]
            named = [self._parts.whole(place) for place in alike[-1:]]
        if address.after_words:
            named = self._haystack(scope).exactly(address.after_words)
            if len(named) != 1:
                return "several" if named else "nowhere"
        end = named[-1].end if named else self._parts.whole(self._last_standing(scope)).end
        first = new[0].cells[0][0]
        if len(new) == len(new[0].cells) == 1 and (
            address.after_words or first.text[0].islower() or first.text[0] == ","
        ):
            is_stop = self._paragraphs[end.paragraph].texts[end.cell][: end.offset].endswith(".")
            end = end._replace(offset=end.offset - is_stop)
            self._splicer.words(Stretch(end, end), [first.glue(" " * (first.text[0] != ",")), first])
        else:
            self._splicer.insert(named[0].start.paragraph if named and address.goes_before else end.paragraph + 1, new)
        return "placed"

    def _last_standing(self, scope: list[int]) -> int:
        return next((place for place in reversed(scope) if any(self._paragraphs[place].texts)), scope[-1])

    def _insert_clause(self, new: list[Paragraph], number: Number) -> Outcome:
        if not self._parts.clauses.starts:
            return "nowhere"
        if not opening_number(new[0].texts[0][:40])[0]:
            label = new[0].cells[0][0].glue(f"{'.'.join(map(str, number))}. ")
            new = [new[0].spliced(0, 0, 0, [label], self._by), *new[1:]]
        self._splicer.insert(self._parts.clauses.place_for(number), new)
        return "placed"

    def _renumber(self) -> Outcome:
        instruction = self._edit.heading[-1]
        numbers = list(re.finditer(r"(?<=[^\d.])\d+(?:\.\d+)*", instruction.text))
        olds, news = numbers[: len(numbers) // 2], numbers[len(numbers) // 2 :]
        ranges = [self._parts.clauses.range_of(tuple(map(int, old[0].split(".")))) for old in olds]
        if len(olds) != len(news) or not all(ranges):
            return "nowhere"
        for old, new, within in zip(olds, news, ranges, strict=True):
            for place in (at for at in within or () if at in self._parts.clauses.starts):
                if (start := self._paragraphs[place].texts[0][:12].find(old[0])) >= 0:
                    stretch = Stretch(Point(place, 0, start), Point(place, 0, start + len(old[0])))
                    self._splicer.words(stretch, [self._splicer.span(instruction.part(*new.span()))])
        return "placed"


def _between_ellipses(lines: list[Line]) -> list[list[Line]]:
    segments: list[list[Line]] = [[]]
    for line in lines:
        start = 0
        for mark in _ELLIPSIS.finditer(line[0].text) if len(line) == 1 else ():
            segments[-1].append((_trimmed(line[0].part(start, mark.start())),))
            segments.append([])
            start = mark.end()
        segments[-1].append((_trimmed(line[0].part(start)),) if start else line)
    worded = ([line for line in segment if words_of(text_of([line]))] for segment in segments)
    return list(filter(None, worded))


def _trimmed(piece: Piece) -> Piece:
    text = piece.text
    return piece.part(len(text) - len(text.lstrip()), len(text.rstrip())) if text.strip() else piece


def _wording(paragraph: Paragraph) -> str:
    return re.sub(r"\([^()]*\)|\d", "", " ".join(paragraph.texts))


def _detail(line: Line) -> tuple[str, Piece] | None:
    """A line of a form, as its label and its value."""
    piece = line[-1]
    label = line[0].text if len(line) == 2 else label_of(piece.text)
    value = _trimmed(piece if len(line) == 2 else piece.part(piece.text.find(":") + 1))
    return (label.lower(), value.part(0, len(value.text.rstrip(".;")))) if label and words_of(value.text) else None


def _items(line: Line) -> list[Line]:
    """A cell of a typed table cannot hold a line break, so «Купон № 7. … Купон № 8. …» runs on in it."""
    opening = re.match(r"\w+ № ?(?=\d+\.)", line[0].text) if len(line) == 1 else None
    if opening is None:
        return [line]
    starts = [0, *(found.end() for found in re.finditer(rf"\. (?={opening[0]}\d+\.)", line[0].text))]
    return [(_trimmed(line[0].part(start, end)),) for start, end in pairwise([*starts, len(line[0].text)])]
