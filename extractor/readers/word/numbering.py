"""Automatic clause numbers, which Word works out when it shows a paragraph and does not store."""

import re
from typing import NamedTuple

from extractor.readers.counters import spell
from extractor.readers.word.elements import Element, attribute, child, children, integer, is_on, value

_LEVELS = range(9)
_PLACEHOLDER = re.compile(r"%([1-9])")


class _Level(NamedTuple):
    start: int = 1
    style: str = "decimal"
    template: str = ""
    # Legal numbering shows the outer levels in digits, whatever their own style.
    legal: bool = False
    paragraph_style: str | None = None
    # The count starts anew after a paragraph of a level less than this one; 0 is never.
    restart_after: int = 9


class _List(NamedTuple):
    # Lists made from one definition share their counts.
    definition: str
    levels: dict[int, _Level]
    restarts: dict[int, int]


class Numbering:
    """Counts the numbered paragraphs of one document, which must be shown to it in order."""

    def __init__(self, numbering: Element | None, styles: Element | None) -> None:
        self._styles = {attribute(style, "styleId"): style for style in children(styles, "style")}
        self._definitions = {attribute(item, "abstractNumId"): item for item in children(numbering, "abstractNum")}
        self._linked = {value(item, "styleLink"): key for key, item in self._definitions.items()}
        self._instances = {attribute(item, "numId"): item for item in children(numbering, "num")}
        self._lists: dict[str, _List] = {}
        self._counts: dict[str, dict[int, int]] = {}
        self._of_style: dict[str, tuple[str | None, str | None]] = {}

    def label(self, properties: Element | None) -> str:
        """The next number, such as "9.2.", for a paragraph with these properties; empty for bullets and plain text."""
        if (old := child(properties, "listPr", "t")) is not None:
            # Word 2003 XML does store the number.
            stored = attribute(old, "val") or ""
            return stored if re.search(r"\d|\w[.)]", stored) else ""
        style = value(properties, "pStyle")
        list_id, depth = self._inherited(style) if style else (None, None)
        if (own := child(properties, "numPr")) is not None:
            list_id, depth = value(own, "numId") or list_id, value(own, "ilvl") or depth
        if list_id is None or list_id not in self._instances:
            return ""
        if list_id not in self._lists:
            self._lists[list_id] = self._list(self._instances[list_id])
        found = self._lists[list_id]
        tied = next((index for index, level in found.levels.items() if style and level.paragraph_style == style), 0)
        return self._advance(found, integer(depth, tied))

    def _inherited(self, style_id: str) -> tuple[str | None, str | None]:
        if style_id not in self._of_style:
            list_id = depth = None
            seen = set()
            current: str | None = style_id
            while current in self._styles and current not in seen:
                seen.add(current)
                own = child(self._styles[current], "pPr", "numPr")
                list_id, depth = list_id or value(own, "numId"), depth or value(own, "ilvl")
                current = value(self._styles[current], "basedOn")
            self._of_style[style_id] = list_id, depth
        return self._of_style[style_id]

    def _list(self, instance: Element) -> _List:
        key = value(instance, "abstractNumId")
        if link := value(self._definitions.get(key), "numStyleLink"):
            key = self._linked.get(link, key)
        levels = {_depth(level): _level(level) for level in children(self._definitions.get(key), "lvl")}
        restarts = {}
        for override in children(instance, "lvlOverride"):
            if (level := child(override, "lvl")) is not None:
                levels[_depth(override)] = _level(level)
            if start := value(override, "startOverride"):
                restarts[_depth(override)] = integer(start, 1)
        for depth in restarts.keys() & levels.keys():
            levels[depth] = levels[depth]._replace(start=restarts[depth])
        return _List(key or "", levels, restarts)

    def _advance(self, found: _List, depth: int) -> str:
        if depth not in found.levels or depth not in _LEVELS:
            return ""
        levels = [found.levels.get(index, _Level()) for index in _LEVELS]
        counts = self._counts.setdefault(found.definition, {})
        if found.restarts.pop(depth, None) is not None:
            counts.pop(depth, None)
        counts[depth] = counts[depth] + 1 if depth in counts else levels[depth].start
        for index, level in enumerate(levels):
            if index < depth:
                counts.setdefault(index, level.start)
            elif index > depth and depth < level.restart_after:
                counts.pop(index, None)
        if levels[depth].style == "bullet":
            return ""

        def number(placeholder: re.Match[str]) -> str:
            index = int(placeholder[1]) - 1
            style = "decimal" if levels[depth].legal else levels[index].style
            return spell(counts.get(index, levels[index].start), style)

        return _PLACEHOLDER.sub(number, levels[depth].template)


def _depth(element: Element) -> int:
    return integer(attribute(element, "ilvl"), 0)


def _level(element: Element) -> _Level:
    return _Level(
        start=integer(value(element, "start"), 0),
        style=value(element, "numFmt") or "decimal",
        template=value(element, "lvlText") or "",
        legal=is_on(element, "isLgl"),
        paragraph_style=value(element, "pStyle"),
        restart_after=integer(value(element, "lvlRestart"), 9),
    )
