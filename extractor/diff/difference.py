"""One line of a comparison."""

from dataclasses import dataclass
from typing import Any, Literal

from extractor.model.wording import numbered


@dataclass(frozen=True)
class Difference:
    field: str
    old: Any
    new: Any
    old_text: str
    new_text: str
    # Where each side's evidence stands; a run of periods has several places.
    old_pointers: tuple[str, ...]
    new_pointers: tuple[str, ...]
    # For a run of like periods: its first and last coupon, and what differs in it.
    coupons: tuple[int, int] | None = None
    aspect: Literal["period", "dates", "rate", "amount"] | None = None

    @property
    def change(self) -> Literal["gained", "lost", "changed"]:
        return "gained" if _is_nothing(self.old) else "lost" if _is_nothing(self.new) else "changed"

    @property
    def text(self) -> str:
        place = self.field
        if self.coupons:
            place += f" ({numbered(*self.coupons)}{'' if self.aspect == 'period' else f', {self.aspect}'})"
        return f"{place}: {self.old_text} → {self.new_text}"


def comparable(value: Any) -> Any:
    """Five years and sixty months are one moment."""
    if isinstance(value, list):
        return [comparable(item) for item in value]
    if isinstance(value, dict):
        if isinstance(value.get("years"), int):
            return {"months": 12 * value["years"]}
        return {key: comparable(part) for key, part in value.items()}
    return value


def _is_nothing(value: Any) -> bool:
    if isinstance(value, list):
        return all(map(_is_nothing, value))
    if isinstance(value, dict) and value.keys() == {"start", "end"}:
        return _is_nothing(list(value.values()))
    return value is None or value == {"type": "unset"}
