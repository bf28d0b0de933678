"""From PDF space, where text may run in any direction, to an upright sheet."""

from typing import NamedTuple

from extractor.readers.pdf.sheet import Box

# For each quarter turn of the text: which of a box's left, top, right, bottom gives each upright side, and its sign.
_SIDES = (
    ((0, 1), (1, -1), (2, 1), (3, -1)),
    ((1, -1), (2, -1), (3, -1), (0, -1)),
    ((2, -1), (3, 1), (0, -1), (1, 1)),
    ((3, 1), (0, 1), (1, 1), (2, 1)),
)


class Frame(NamedTuple):
    page: Box  # left, top, right, bottom, with y upwards
    turns: int  # quarter turns of the text, clockwise

    @property
    def size(self) -> tuple[float, float]:
        return self.box(self.page)[2:]

    def source(self, side: int) -> int:
        """Which side of a box in PDF space becomes this upright side. An even one is an x."""
        return _SIDES[self.turns][side][0]

    def upright(self, values: list[float], side: int) -> list[float]:
        """Turn values of the `source` of a side into those of the side."""
        origin = self.page[self.source(side % 2)]
        if _SIDES[self.turns][side][1] < 0:
            return [origin - value for value in values]
        return [value - origin for value in values] if origin else values

    def side(self, boxes: list[float], side: int) -> list[float]:
        """One upright side of each of many boxes, given flat."""
        return self.upright(boxes[self.source(side) :: 4], side)

    def box(self, box: Box) -> Box:
        left, top, right, bottom = (self.side(list(box), side)[0] for side in range(4))
        return left, top, right, bottom
