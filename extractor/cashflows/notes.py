"""A schedule's warnings, each said once with all the coupons that it concerns."""

from collections.abc import Iterable
from itertools import groupby


class Notes:
    def __init__(self) -> None:
        self._coupons: dict[str, set[int]] = {}

    def add(self, message: str, *coupons: int) -> None:
        self._coupons.setdefault(message, set()).update(coupons)

    def lines(self) -> list[str]:
        return [f"{named(coupons)}: {message}" if coupons else message for message, coupons in self._coupons.items()]


def named(coupons: Iterable[int]) -> str:
    """«coupon 3» or «coupons 1-4, 7»."""
    numbers = sorted(coupons)
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    spans = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"coupon{'s' if len(numbers) > 1 else ''} {spans}"
