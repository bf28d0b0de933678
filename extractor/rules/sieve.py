"""Tells which rules a sentence could match at all, from the patterns themselves, so that it can hide none.

Each alternative of a rule needs a few tokens. All alternatives are tested at once, each in a bit of one long integer,
with a lane of bits for its first need, another for its second, and so on.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from operator import or_

_LANES = 6


class Sieve:
    def __init__(self, rules: list[list[list[str]]]) -> None:
        """For each rule and each of its alternatives, sets of characters of which each must meet the sentence."""
        alternatives = [(place, needs) for place, rule in enumerate(rules) for needs in rule]
        self._rule_of = [place for place, _ in alternatives]
        self._width = len(alternatives)
        self._met_by: dict[str, int] = defaultdict(int)
        self._needless = 0
        for bit, (_, needs) in enumerate(alternatives):
            rarest = sorted(set(needs), key=lambda need: (len(need), need))[:_LANES]
            for lane in range(_LANES):
                flag = 1 << (lane * self._width + bit)
                self._needless |= flag if lane >= len(rarest) else 0
                for character in rarest[lane] if lane < len(rarest) else "":
                    self._met_by[character] |= flag

    def met(self, code: str) -> int:
        """The needs that a text meets; those of a label and its sentence are joined with `|`."""
        return reduce(or_, map(self._met_by.__getitem__, set(code)), self._needless)

    def among(self, places: set[int]) -> int:
        """Some of the rules, in the form that `rules` takes."""
        return sum(1 << bit for bit, place in enumerate(self._rule_of) if place in places)

    def rules(self, met: int, among: int) -> Iterator[int]:
        """The places of the rules whose needs are all met, in order."""
        viable, last = met & among, -1
        for lane in range(1, _LANES):
            viable &= met >> (lane * self._width)
        while viable:
            lowest = viable & -viable
            viable ^= lowest
            if (place := self._rule_of[lowest.bit_length() - 1]) != last:
                yield (last := place)
