"""The paragraphs and sentences that an address names."""

import re
from functools import cached_property
from typing import NamedTuple

from extractor.amending.address import Address
from extractor.amending.clauses import Clauses, Number, opening_number
from extractor.amending.search import Haystack, Point, Stretch, likeness
from extractor.amending.text import Paragraph
from extractor.language.lemmas import has_verb
from extractor.language.sentences import has_predicate, split_sentences

_LONGEST_HEADING = 250
_CLEARLY_CLOSER = 25
_ALIKE = 65
_COUPON_KEY = re.compile(r"(?i)(?:купон\w* (?:период )?(?:№ ?)?)?(\d{1,3})(?:\.|$|:|(?:-\w{1,2})? купон)(?!\d)")
_ITEM = re.compile(r"\(?(\d{1,2}|[а-я])\)")


class Anchor(NamedTuple):
    """A paragraph that an earlier edit both numbered and quoted. It shows how the amendment counts."""

    clauses: tuple[Number, ...]
    number: int
    place: int


class Parts:
    """Paragraphs are counted as they stood before the amendment."""

    def __init__(self, paragraphs: list[Paragraph], address: Address, amendment: int, anchor: Anchor | None) -> None:
        self._anchor = anchor if anchor and anchor.clauses == address.clauses else None
        self._paragraphs, self._address = paragraphs, address
        self._amendment = None if address.is_renumbered else amendment

    @cached_property
    def clauses(self) -> Clauses:
        before = Clauses(self._paragraphs, self._amendment)
        if all(map(before.range_of, self._address.clauses)):
            return before
        # A clause that this same amendment has added.
        present = Clauses(self._paragraphs)
        return present if all(map(present.range_of, self._address.clauses)) else before

    def scope(self) -> list[int] | None:
        """The clauses and the title page that it names; None where it names none, or one that is not there."""
        ranges = [found for number in self._address.clauses if (found := self.clauses.range_of(number))]
        if len(ranges) < len(self._address.clauses):
            return None
        if self._address.is_range and ranges:
            ranges = [range(ranges[0].start, ranges[-1].stop)]
        places = {place for each in ranges for place in each}
        if self._address.title_page:
            places |= {place for place, each in enumerate(self._paragraphs) if each.zone != "body"}
        return sorted(places) or None

    def named(self, scope: list[int], replacing: str = "") -> list[Stretch]:
        """Its paragraphs, rows or sentences; none where one of them is not there."""
        address = self._address
        standing = [place for place in scope if any(self._before(place))]
        rows = [place for place in standing if len(self._paragraphs[place].cells) > 1]
        has_heading = len(standing) > 1 and self.is_heading(standing[0])
        places = standing[has_heading:]
        if address.item:
            places = self._item(places)
        if address.first_words:
            found = Haystack(self._paragraphs, places).exactly(address.first_words)
            places = [start.paragraph for start, _ in found if start.offset < 12]
            places = places if len(places) == 1 else []
        elif address.coupons and ((entries := self._entries(places)) or not address.rows):
            places = entries
        elif address.rows:
            keyed = [[at for at in rows if re.match(rf"\D*{n}(?!\.?\d)", self._before(at)[0])] for n in address.rows]
            is_keyed = all(len(found) == 1 for found in keyed)
            places = [found[0] for found in keyed] if is_keyed else _picked(rows[1:], address.rows)
        elif address.table:
            places = rows if rows and len(rows) == standing.index(rows[-1]) - standing.index(rows[0]) + 1 else []
        elif address.paragraphs:
            places = self._counted([at for at in places if at not in rows], standing[:has_heading], replacing)
        stretches = [self.whole(place) for place in places]
        if address.sentences:
            sentences = [sentence for place in places if place not in rows for sentence in self._sentences(place)]
            return [sentences[at] for at in _picked(list(range(len(sentences))), address.sentences)]
        return stretches

    def most_alike(self, scope: list[int], text: str) -> list[int]:
        """The paragraphs that have this one's label, or else much the same words."""
        label = label_of(text)
        texts = {place: " ".join(self._before(place)) for place in scope}
        scores = {
            place: likeness(label_of(own), label) if label else likeness(own, text) for place, own in texts.items()
        }
        best = max(scores.values(), default=0)
        return [place for place, score in scores.items() if score == best >= _ALIKE]

    def whole(self, place: int) -> Stretch:
        texts = self._paragraphs[place].texts
        return Stretch(Point(place, 0, 0), Point(place, len(texts) - 1, len(texts[-1])))

    def is_heading(self, place: int) -> bool:
        text, *others = self._before(place)
        words = text[opening_number(text[:40])[1] :]
        is_short = len(words) < _LONGEST_HEADING and len(split_sentences(words)) <= 1 and not others
        return is_short and not has_predicate(words) and not has_verb(words) and not re.search(r"\d", words)

    def _before(self, place: int) -> tuple[str, ...]:
        return self._paragraphs[place].texts_before(self._amendment)

    def _counted(self, places: list[int], heading: list[int], replacing: str) -> list[int]:
        """Some count a clause's heading as its first paragraph. The new text tells, being much like the old."""
        if self._anchor and self._anchor.place in places and min(self._address.paragraphs) > self._anchor.number:
            following = places[places.index(self._anchor.place) + 1 :]
            return _picked(following, tuple(number - self._anchor.number for number in self._address.paragraphs))
        usual, with_heading = (_picked(each, self._address.paragraphs) for each in (places, heading + places))
        scores = [likeness(" ".join(self._before(at)[0] for at in each), replacing) for each in (usual, with_heading)]
        loses_heading = with_heading[:1] == heading and not opening_number(replacing[:40])[0]
        return with_heading if replacing and not loses_heading and scores[1] > scores[0] + _CLEARLY_CLOSER else usual

    def _entries(self, places: list[int]) -> list[int]:
        """An entry opens with its coupon's number, and takes in the table rows below it."""
        found: dict[int, int] = {}
        number = 0
        for place in places:
            texts = self._before(place)
            if key := _COUPON_KEY.match(texts[0]):
                number = int(key[1])
            elif len(texts) == 1 and not (place + 1 in places and self._opens_next_entry(place + 1, number)):
                number = 0
            if number in self._address.coupons:
                found[place] = number
        return list(found) if set(found.values()) == set(self._address.coupons) else []

    def _opens_next_entry(self, place: int, number: int) -> bool:
        key = _COUPON_KEY.match(self._before(place)[0])
        return key is not None and int(key[1]) == number + 1

    def _item(self, places: list[int]) -> list[int]:
        marks = {place: found[1] for place in places if (found := _ITEM.match(self._before(place)[0]))}
        own = [place for place, mark in marks.items() if mark == self._address.item]
        if len(own) != 1:
            return []
        end = next((place for place in marks if place > own[0]), own[0] + 1)
        return [place for place in places if own[0] <= place < end]

    def _sentences(self, place: int) -> list[Stretch]:
        text = self._paragraphs[place].texts[0]
        sentences, start = [], None
        for sentence in split_sentences(text):
            start = sentence.start if start is None else start
            if text[sentence.end - 1] not in ":;" or sentence.end == len(text):
                sentences.append(Stretch(Point(place, 0, start), Point(place, 0, sentence.end)))
                start = None
        return sentences


def label_of(text: str) -> str:
    label, colon, _ = text[opening_number(text[:40])[1] :][:120].partition(":")
    return label if colon else ""


def _picked(places: list[int], numbers: tuple[int, ...]) -> list[int]:
    if not all(0 < abs(number) <= len(places) for number in numbers):
        return []
    return sorted({places[number - 1 if number > 0 else number] for number in numbers})
