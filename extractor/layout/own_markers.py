"""The labels of old and new text that one amendment makes up for itself, such as «Имеется:» and «Должно быть:»."""

import re
from collections import Counter

from extractor.layout.flattened import likeness, words_of
from extractor.layout.markers import Marker, Side, cites_a_place, command_in, side_marker
from extractor.layout.rows import Line
from extractor.layout.wordings import Wordings

_LABEL = re.compile(r"(?:[-–—] )?(?P<words>[^\d:«»\"]{4,45}?)(?:: ?| [-–—]$)")
_LEAST_LIKENESS = 0.4
_REACH = 12


class OwnMarkers:
    """Two labels mark the sides if the first stands under the name of a clause, and both head much the same text."""

    def __init__(self, words: Wordings, lines: list[Line]) -> None:
        self._sides: dict[str, Side] = {}
        texts = [line[0].text for line in lines if len(line) == 1]
        places = () if _has_both_usual_markers(words, lines) else range(1, len(texts))
        pairs = Counter(filter(None, (_pair_at(words, texts[at - 1 : at + _REACH]) for at in places)))
        for (first, second), _ in pairs.most_common(1):
            markers = side_marker(words, f"{first}:"), side_marker(words, f"{second}:")
            is_new_first = (markers[0] and markers[0].side == "new") or (markers[1] and markers[1].side == "old")
            is_new_first = is_new_first or second.lower().startswith(("вместо", "взамен"))
            self._sides = {first: "new", second: "old"} if is_new_first else {first: "old", second: "new"}

    def marker(self, text: str) -> Marker | None:
        label = _LABEL.match(text) if self._sides else None
        return Marker(self._sides[label["words"]], label.end()) if label and label["words"] in self._sides else None


def _has_both_usual_markers(words: Wordings, lines: list[Line]) -> bool:
    sides = (marker.side for line in lines for piece in line if (marker := side_marker(words, piece.text)))
    first = next(sides, None)
    return any(side != first for side in sides)


def _pair_at(words: Wordings, texts: list[str]) -> tuple[str, str] | None:
    heading, *rest = texts
    first = _LABEL.match(rest[0])
    if first is None or len(heading) > 200 or not cites_a_place(words, heading) or command_in(words, heading):
        return None
    text, after = _text_under(rest, 0, first.end())
    for at in range(after, len(rest)):
        second = _LABEL.match(rest[at])
        if second and second["words"] != first["words"]:
            is_alike = likeness(words_of(text), words_of(_text_under(rest, at, second.end())[0])) >= _LEAST_LIKENESS
            if is_alike and not _are_two_of_a_kind(first["words"], second["words"]):
                return first["words"], second["words"]
    return None


def _text_under(texts: list[str], at: int, label_end: int) -> tuple[str, int]:
    """What a label heads, and the place after it."""
    return (texts[at][label_end:], at + 1) if texts[at][label_end:] else ("".join(texts[at + 1 : at + 2]), at + 2)


def _are_two_of_a_kind(*labels: str) -> bool:
    """«Дата начала:» and «Дата окончания:» head like texts too."""
    return any(re.search("(?i)дата|начал|оконч|адрес|нахожд|наименован|купон|ставк|сери", label) for label in labels)
