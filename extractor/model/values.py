"""The small values that terms are made of: decimals, moments, spans and rates."""

import datetime as dt
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, WithJsonSchema, model_validator


def plain(number: Decimal) -> str:
    """Write a decimal with no exponent and no trailing zeros."""
    text = format(number, "f")
    return text.rstrip("0").rstrip(".") if "." in text else text


Amount = Annotated[
    Decimal,
    PlainSerializer(plain, return_type=str, when_used="json"),
    WithJsonSchema({"type": "string", "pattern": r"^-?\d+(\.\d+)?$"}),
]


def stated(description: str) -> Any:
    """A field that is null until a document states it."""
    return Field(default=None, description=description)


def sparse(description: str) -> Any:
    """A field that is left out of the JSON while it is null."""
    return Field(default=None, description=description, exclude_if=lambda value: value is None)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class OneOf(Model):
    """A value written with exactly one of its keys."""

    model_config = ConfigDict(frozen=True, json_schema_extra={"minProperties": 1, "maxProperties": 1})

    @model_validator(mode="after")
    def _has_one_key(self) -> Self:
        if sum(value is not None for value in self.__dict__.values()) != 1:
            raise ValueError(f"give exactly one of: {', '.join(self.__dict__)}")
        return self


class Moment(OneOf):
    """A point in a bond's life: an offset from the start of placement, or a date."""

    days: int | None = sparse("The start date plus this many days.")
    months: int | None = sparse("The start date plus this many months.")
    years: int | None = sparse("The start date plus this many years.")
    date: dt.date | None = sparse("A calendar date.")


class Perpetual(Model):
    """The maturity of a bond that has none."""

    perpetual: Literal[True] = Field(description="Always true.")


class Span(OneOf):
    """A length of time."""

    days: int | None = sparse("Calendar days.")
    working_days: int | None = sparse("Working days.")
    months: int | None = sparse("Months.")


Index = Literal["key_rate", "refinancing_rate", "ruonia", "cpi", "ofz_curve", "mosprime", "other"]


class FixedRate(Model):
    """A rate that is known as a number."""

    type: Literal["fixed"] = Field(default="fixed", description="The kind of rate.")
    percent: Amount = Field(description="Percent a year.")


class FloatingRate(Model):
    """An index plus a spread. A part that is not yet set is null."""

    type: Literal["floating"] = Field(default="floating", description="The kind of rate.")
    index: Index | None = stated(
        "What the rate follows. For cpi it is yearly inflation in percent (the index less 100)."
    )
    spread: Amount | None = stated("Percentage points added to the index.")
    floor: Amount | None = stated("The least that the whole rate can be, percent a year.")
    cap: Amount | None = stated("The most that the whole rate can be, percent a year.")
    lag: Span | None = stated("How long before the day of accrual (daily) or the period's start the index is taken.")
    reset: Literal["daily", "period"] | None = stated("Whether the index is taken for each day or once a period.")
    formula: str | None = sparse("The source's words, where the other fields cannot hold the formula.")


class SameAsRate(Model):
    """Equal to a coupon whose own rate is not known yet."""

    type: Literal["same_as"] = Field(default="same_as", description="The kind of rate.")
    coupon: int = Field(description="The number of that coupon.")


class UnsetRate(Model):
    """No rate is stated yet."""

    type: Literal["unset"] = Field(default="unset", description="The kind of rate.")


Rate = Annotated[FixedRate | FloatingRate | SameAsRate | UnsetRate, Field(discriminator="type")]
