"""Values in a few English words. It takes plain JSON, for that is what history holds."""

from collections.abc import Mapping
from typing import Any

NOT_STATED = "not stated"
INDEX_NAMES = {
    "key_rate": "key rate",
    "refinancing_rate": "refinancing rate",
    "ruonia": "RUONIA",
    "cpi": "CPI",
    "ofz_curve": "OFZ curve",
    "mosprime": "MosPrime",
    "other": "other index",
}
_SPANS = ("length", "window", "settlement", "lag", "record_date")
_UNITS = ("days", "working_days", "months", "years")
_GROUPED = ("nominal", "total_nominal", "quantity", "quantity_placed", "amount", "limit")


def describe(pointer: str, value: Any) -> str:
    """The value that stands at a pointer: `day 3640`, `key rate + 1.6%`, `5 000 000`."""
    name = pointer.rpartition("/")[2]
    if value is None:
        return NOT_STATED
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        if name == "periods" and value:
            return counted(len(value), "period")
        items = [describe(f"{pointer}/{index}", item) for index, item in enumerate(value)]
        return (", " if name in ("after_coupons", "dates", "days_of_year") else "; ").join(items) or "none"
    if isinstance(value, dict):
        return _compound(pointer, name, value)
    if name.endswith("percent"):
        return f"{value}%"
    return _grouped(str(value)) if name in _GROUPED else str(value)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def numbered(first: int, last: int) -> str:
    return f"coupon {first}" if first == last else f"coupons {first}–{last}"


def _compound(pointer: str, name: str, value: Mapping[str, Any]) -> str:
    if "type" in value:
        return _rate(value)
    if value.get("perpetual"):
        return "perpetual"
    if list(value) == ["date"]:
        return str(value["date"])
    if len(value) == 1 and (unit := next(iter(value))) in _UNITS:
        if unit == "days" and name not in _SPANS:
            return f"day {value[unit]}"
        return counted(value[unit], unit.replace("_", " ").removesuffix("s"))
    if "at" in value:
        share = value.get("percent") or value.get("price_percent")
        return (f"{share}% at " if share else "") + describe("/at", value["at"])
    parts = [
        ("" if key == "name" else f"{key.upper() if key in ('inn', 'ogrn', 'kpp') else key.replace('_', ' ')} ")
        + describe(f"{pointer}/{key}", part)
        for key, part in value.items()
        if part is not None and part != []
    ]
    return ", ".join(parts) or "no details stated"


def _rate(rate: Mapping[str, Any]) -> str:
    if rate["type"] == "fixed":
        return f"{rate.get('percent')}%"
    if rate["type"] == "same_as":
        return f"as coupon {rate.get('coupon')}"
    if rate["type"] != "floating":
        return "not yet set"
    index, spread = INDEX_NAMES.get(rate.get("index") or "", "index"), rate.get("spread")
    sign = "−" if str(spread).startswith("-") else "+"
    parts = [f"{index} + spread not yet set" if spread is None else f"{index} {sign} {str(spread).lstrip('-')}%"]
    parts += [f"{limit} {rate[limit]}%" for limit in ("floor", "cap") if rate.get(limit) is not None]
    if rate.get("lag"):
        parts.append(f"lag {describe('/lag', rate['lag'])}")
    if rate.get("reset"):
        parts.append("reset daily" if rate["reset"] == "daily" else "reset each period")
    if rate.get("formula"):
        parts.append(f"«{rate['formula']}»")
    return ", ".join(parts)


def _grouped(number: str) -> str:
    whole, point, fraction = number.partition(".")
    return f"{int(whole):,}".replace(",", " ") + point + fraction if whole.isdecimal() else number
