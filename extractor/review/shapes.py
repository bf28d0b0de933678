"""The shape of the terms, from which a page builds the form for any correction."""

import datetime as dt
from decimal import Decimal
from functools import cache
from types import NoneType
from typing import Any, Literal, get_args, get_origin

from extractor.corrections.schema import alternatives
from extractor.model import Perpetual, Terms
from extractor.model.values import OneOf
from extractor.review.labels import WORDS

_SCALARS = {str: "text", int: "integer", Decimal: "decimal", dt.date: "date"}


@cache
def terms_shape() -> dict[str, Any]:
    return _shape("", Terms)


def _shape(name: str, annotation: Any) -> dict[str, Any]:
    types = alternatives(annotation)
    plain = [each for each in types if each is not NoneType]
    return _plain_shape(name, plain) | ({"optional": True} if NoneType in types else {})


def _plain_shape(name: str, types: list[Any]) -> dict[str, Any]:
    first, words = types[0], WORDS.get(name, {})
    if first is bool:
        return {"kind": "choice", "options": [[True, "yes"], [False, "no"]]}
    if first in _SCALARS:
        return {"kind": _SCALARS[first]}
    if get_origin(first) is Literal:
        return {"kind": "choice", "options": [[value, words.get(value, value)] for value in get_args(first)]}
    if get_origin(first) is list:
        return {"kind": "list", "item": _shape(name, get_args(first)[0])}
    if issubclass(first, OneOf):
        units = {unit: {"kind": shape["kind"]} for unit, shape in _fields(first).items()}
        return {"kind": "unit", "fields": units | ({"perpetual": {"kind": "flag"}} if Perpetual in types else {})}
    if len(types) > 1:
        variants = {model.model_fields["type"].default: _fields(model, without="type") for model in types}
        return {"kind": "tagged", "variants": variants, "words": WORDS["type"]}
    return {"kind": "record", "fields": _fields(first)}


def _fields(model: Any, without: str = "") -> dict[str, Any]:
    return {name: _shape(name, field.annotation) for name, field in model.model_fields.items() if name != without}
