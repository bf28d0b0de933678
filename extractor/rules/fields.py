"""The fields that a rule may set, and the type of each."""

import datetime as dt
from decimal import Decimal
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel, TypeAdapter

from extractor.model.terms import BondKind, DayCount
from extractor.model.values import FixedRate, FloatingRate, Moment, Perpetual, SameAsRate, Span, UnsetRate


class _Coupons(BaseModel):
    numbers: list[int]
    onward: bool


class _Moments(BaseModel):
    each: list[Moment]


class _PricedCall(BaseModel):
    at: Moment | _Moments | _Coupons
    price: Decimal | None = None
    premium: Decimal | None = None
    premium_amount: Decimal | None = None


class _Formula(BaseModel):
    base: int
    step: int
    back: int
    unit: str


class _Derived(BaseModel):
    """Another coupon's rate, plus or minus some points."""

    type: Literal["same_as"]
    coupon: int
    plus: Decimal = Decimal(0)
    minus: Decimal = Decimal(0)


_PARTY = dict.fromkeys(("name", "short_name", "address", "postal_address", "inn", "ogrn"), str)
_DEPOSITORY = _PARTY | {"kpp": str, "licence_number": str, "licence_date": dt.date, "licence_authority": str}

# Pointers into the terms, whose value a statement gives whole.
DIRECT: dict[str, Any] = {
    **{f"/issuer/{name}": kind for name, kind in _PARTY.items()},
    **{f"/depository/{name}": kind for name, kind in _DEPOSITORY.items()},
    **dict.fromkeys(("/registration_number", "/programme_number", "/isin", "/currency"), str),
    **dict.fromkeys(
        ("/convertible", "/secured", "/subordinated", "/additional_income", "/quantity_is_approximate"), bool
    ),
    **dict.fromkeys(("/early_redemption/by_issuer", "/early_redemption/by_holders", "/early_redemption/partial"), bool),
    **dict.fromkeys(("/nominal", "/total_nominal", "/placement/price_percent", "/put/price_percent"), Decimal),
    "/series": list[str],
    "/registration_date": dt.date,
    "/kind": BondKind,
    "/form": Literal["documentary", "book_entry"],
    "/quantity": int,
    "/placement/method": Literal["open", "closed"],
    "/placement/start_date": dt.date,
    "/maturity": Moment | Perpetual,
    "/coupons/count": int,
    "/coupons/day_count": DayCount,
    "/payment_shift": Literal["following"],
    "/put/window": Span,
    "/put/settlement": Span,
}
# Facts that the reconciler builds terms from.
_WORKING: dict[str, Any] = {
    **{f"/party/{name}": kind for name, kind in _DEPOSITORY.items()},
    **dict.fromkeys(("/period/start", "/period/end", "/coupons/first_end"), Moment),
    **dict.fromkeys(("/period/amount", "/period/spread", "/period/discount", "/period/floor", "/period/cap"), Decimal),
    **dict.fromkeys(("/instalment/percent", "/instalment/amount", "/instalment/outstanding"), Decimal),
    **dict.fromkeys(
        (
            "/placement/price",
            "/call/price",
            "/call/premium",
            "/period/roubles",
            "/instalment/roubles",
            "/total_roubles",
        ),
        Decimal,
    ),
    **dict.fromkeys(("/put", "/surety", "/filing/programme", "/filing/amends", "/bullet", "/rest"), bool),
    **dict.fromkeys(("/period/length", "/period/lag", "/coupons/every"), Span),
    **dict.fromkeys(("/instalment/at", "/call/at"), Moment | _Moments | _Coupons),
    **dict.fromkeys(("/focus", "/put/after_coupons"), _Coupons),
    "/period/rate": FixedRate | FloatingRate | SameAsRate | UnsetRate | _Derived,
    "/call/priced": _PricedCall,
    "/period/rates": list[Decimal],
    "/instalment/percents": list[Decimal],
    "/instalment/equal": bool,
    "/coupons/ends": _Moments,
    "/period/reset": Literal["daily", "period"],
    "/period/bounds": _Formula,
    "/coupons/payment_day": list[int],
    "/guarantor": str,
    "/placement/former_start": dt.date,
    "/filing/date": dt.date,
    "/filing/programme_series": str,
    "/period/days": int,
    "/period/formula": Literal["whole", "index", "fixing"],
    "/topic": str,
    "/expected": str,
    "/unread": str,
}
FIELDS = DIRECT | _WORKING


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def check_value(field: str, value: Any) -> None:
    """Raise pydantic's `ValidationError` where the value does not fit the field."""
    _adapter(FIELDS[field]).validate_python(value)
