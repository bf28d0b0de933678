"""What a pointer may hold, by the model's own types."""

import difflib
import re
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from extractor.model import Terms
from extractor.model.pointers import leaves, value_at

_INDEX = re.compile(r"0|[1-9][0-9]{0,5}")
# Beyond these, date arithmetic overflows; no bond comes near them.
_MOST = {"days": 366_000, "working_days": 366_000, "months": 12_000, "years": 1000, "count": 100_000, "number": 100_000}
_MOST_DIGITS = 30
_NEVER_NEGATIVE = (*_MOST, "quantity", "nominal", "total_nominal", "percent", "price_percent", "amount", "coupon")
_EXAMPLES = {
    **dict.fromkeys(("start", "end", "at"), "{days: 182}, {months: 6}, {years: 1} or {date: 2027-05-23}"),
    **dict.fromkeys(("length", "window", "settlement", "lag"), "{days: 182}, {working_days: 5} or {months: 6}"),
    "maturity": "{days: 3640}, {months: 60}, {years: 5}, {date: 2027-05-23} or {perpetual: true}",
    "rate": "{type: fixed, percent: 12.5}, {type: floating, index: key_rate, spread: 1.6} or {type: unset}",
}


def alternatives(annotation: Any) -> list[Any]:
    """The plain types that an annotation allows."""
    if get_origin(annotation) is Annotated:
        return alternatives(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [plain for part in get_args(annotation) for plain in alternatives(part)]
    return [annotation]


def is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def checked_value(pointer: str, value: Any) -> Any:
    """The value as a term file would hold it. Raises `ValueError` with the cause."""
    adapter = _adapter(_pattern(pointer))
    try:
        typed = adapter.validate_python(value)
    except ValidationError as error:
        raise ValueError(_cause(pointer, error)) from error
    for place, leaf in leaves(adapter.dump_python(typed)):
        _check_leaf(pointer + place, leaf, value_at(value, place))
    return adapter.dump_python(typed, mode="json")


def check_pointer(pointer: str) -> None:
    _adapter(_pattern(pointer))


def _pattern(pointer: str) -> str:
    """All items of a list have one type."""
    if not pointer.startswith("/"):
        raise ValueError("a pointer begins with a slash, like /coupons/count")
    return "/".join("0" if _INDEX.fullmatch(step) else step for step in pointer.split("/"))


@cache
def _adapter(pointer: str) -> TypeAdapter[Any]:
    annotation: Any = Terms
    for step in pointer.split("/")[1:]:
        parts = _parts(annotation)
        if step not in parts:
            if "0" in parts:
                raise ValueError(f"{step!r} is not a place in a list, which counts from 0")
            near = difflib.get_close_matches(step, parts, n=1)
            hint = f"; did you mean {near[0]!r}?" if near else f"; there are: {', '.join(parts)}" if parts else ""
            raise ValueError(f"the terms have no {step!r} there{hint}")
        annotation = parts[step]
    return TypeAdapter(annotation)


def _parts(annotation: Any) -> dict[str, Any]:
    parts: dict[str, Any] = {}
    for plain in alternatives(annotation):
        if get_origin(plain) is list:
            parts["0"] = get_args(plain)[0]
        elif plain is not NoneType and is_model(plain):
            for name, field in plain.model_fields.items():
                part = Annotated[field.annotation, *field.metadata] if field.metadata else field.annotation
                parts[name] = parts[name] | part if name in parts else part
    return parts


def _cause(pointer: str, error: ValidationError) -> str:
    name = pointer.rpartition("/")[2]
    if name in _EXAMPLES:
        return f"it should be like {_EXAMPLES[name]}"
    fault = error.errors()[0]
    place = "/".join(map(str, fault["loc"]))
    return f"{place}: {fault['msg']}" if place else fault["msg"]


def _check_leaf(pointer: str, leaf: object, written: object) -> None:
    """Refuse what pydantic would let through, or read as something else."""
    name = pointer.rpartition("/")[2]
    if isinstance(leaf, str | bool):
        return
    if not isinstance(leaf, int | Decimal):
        if not re.fullmatch(r"[12]\d{3}-\d\d-\d\d", str(written)):
            raise ValueError(f"{name} should be a date like 2027-05-23")
    elif isinstance(written, bool):
        raise ValueError(f"{name} should be a number")
    elif abs(Decimal(leaf).adjusted()) > _MOST_DIGITS or leaf > _MOST.get(name, leaf):
        raise ValueError(f"{name} is out of range")
    elif leaf < 0 and name in _NEVER_NEGATIVE:
        raise ValueError(f"{name} cannot be negative")
