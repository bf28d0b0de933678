"""The fields that a rule may set, and the type of each."""

import datetime as dt
from decimal import Decimal
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel, TypeAdapter

from extractor.model.terms import BondKind, Covenant, DayCount, DayCountVariant, Payment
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


class _Watched(BaseModel):
    """Text that could state a money term, and the figure in it."""

    term: str
    figure: Any = None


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
    "/placement/end_date": dt.date,
    "/placement/quantity_placed": int,
    "/coupons/day_count_variant": DayCountVariant,
    "/record_date": Span,
    "/qualified_investors_only": bool,
    **dict.fromkeys(("/cfi", "/payment_currency"), str),
    **dict.fromkeys(("/representative/name", "/representative/inn", "/representative/ogrn"), str),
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
            "/put/price_amount",
            "/call/premium",
            "/period/roubles",
            "/instalment/roubles",
            "/total_roubles",
        ),
        Decimal,
    ),
    **dict.fromkeys(("/put", "/surety", "/filing/programme", "/filing/amends", "/bullet", "/rest"), bool),
    **dict.fromkeys(("/filing/identifies", "/filing/corrects", "/filing/reports", "/filing/by_agreement"), bool),
    "/filing/cited_amendment": dt.date,
    "/subject": Literal["bond", "other"],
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
    "/period/total": Decimal,
    "/period/holdings": int,
    "/redeemed/whole": bool,
    "/redeemed/at": Moment | _Coupons,
    "/redeemed/price": Decimal,
    "/purchase/quantity": int,
    **dict.fromkeys(("/purchase/date", "/missed/due", "/put/dates"), dt.date),
    "/missed/any": bool,
    "/missed/payment": Payment,
    "/covenant": Covenant,
    "/redeemed/on": dt.date,
    "/watched": _Watched,
    "/nothing": str,
}
FIELDS = DIRECT | _WORKING
# What a notice can set. All else in it only recites the bond.
SET_BY_NOTICE = (
    "/placement/start_date", "/placement/price", "/period/rate", "/period/amount", "/period/spread",
    "/period/discount", "/period/floor", "/period/cap", "/period/formula", "/put", "/call/", "/amortisation",
    "/rest", "/unread", "/redeemed", "/purchase/", "/missed/", "/period/total", "/period/holdings",
    "/placement/end_date", "/placement/quantity_placed",
)  # fmt: skip
_MONEY_FIELDS = {
    "/currency": ("/currency",),
    "/nominal": ("/nominal",),
    "/placement/start_date": ("/placement/start_date", "/placement/former_start"),
    "/maturity": ("/maturity",),
    "/coupons": ("/coupons", "/period"),
    "/amortisation": ("/amortisation", "/instalment", "/rest", "/bullet"),
    "/put": ("/put",),
    "/early_redemption/calls": ("/call",),
    "/redeemed_early": ("/redeemed",),
}


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def check_value(field: str, value: Any) -> None:
    """Raise pydantic's `ValidationError` where the value does not fit the field."""
    _adapter(FIELDS[field]).validate_python(value)


def money_term_of(field: str) -> str | None:
    """The money term that a field's statements go to."""
    return next((term for term, fields in _MONEY_FIELDS.items() if field.startswith(fields)), None)
