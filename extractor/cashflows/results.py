"""What `schedule` returns. Money is per bond, and what cannot be known is null."""

import datetime as dt
from typing import Any

from pydantic import Field

from extractor.model.term_file import Verdict
from extractor.model.values import Amount, Model


def _provisional() -> Any:
    description = "True where a date rests on a year with no published calendar; left out of the JSON otherwise."
    return Field(default=False, description=description, exclude_if=lambda value: not value)


class Coupon(Model):
    """One coupon period and its payment."""

    number: int
    start: dt.date
    end: dt.date
    payment_date: dt.date = Field(description="The end, or the next working day.")
    days: int = Field(description="Calendar days from start to end.")
    outstanding: Amount | None = Field(description="The nominal not yet repaid at the start.")
    rate: Amount | None = Field(description="Percent a year; the average, where it resets daily.")
    amount: Amount | None
    provisional: bool = _provisional()


class Redemption(Model):
    """A repayment of all or part of the nominal."""

    date: dt.date
    payment_date: dt.date = Field(description="The date, or the next working day.")
    amount: Amount | None
    provisional: bool = _provisional()


class PutWindow(Model):
    """The days, both included, on which holders may demand that the issuer buy."""

    window_start: dt.date | None
    window_end: dt.date | None
    price_percent: Amount | None = Field(description="Percent of the outstanding nominal.")
    after_coupon: int = Field(description="The coupon period that the window closes.")
    settlement_date: dt.date | None = Field(description="When the issuer buys.")
    provisional: bool = _provisional()


class Accrued(Model):
    """Accrued interest (НКД) on one date."""

    date: dt.date
    coupon: int = Field(description="The number of the running coupon.")
    days: int = Field(description="Calendar days since its start.")
    amount: Amount | None


class Schedule(Model):
    """The dated cash flows of one bond."""

    id: str
    currency: str | None
    coupons: list[Coupon]
    redemptions: list[Redemption]
    puts: list[PutWindow]
    accrued: Accrued | None = Field(description="Null unless it was asked for.")
    warnings: list[str] = Field(description="Why a value is empty, or should not be used unread.")
    verdict: Verdict | None = Field(default=None, description="The term file's; `warnings` has the reasons.")
