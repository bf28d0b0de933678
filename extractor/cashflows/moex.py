"""A schedule in the shape of the Moscow Exchange's ISS `bondization` reply."""

import json
from decimal import Decimal
from fractions import Fraction

from extractor.cashflows.money import half_up
from extractor.cashflows.results import Schedule
from extractor.model import Terms

_BLOCKS = {
    "amortizations": "amortdate facevalue initialfacevalue faceunit valueprc value value_rub data_source",
    "coupons": "coupondate recorddate startdate initialfacevalue facevalue faceunit value valueprc value_rub",
    "offers": "offerdate offerdatestart offerdateend facevalue faceunit price value agent offertype",
}
_TEXT_BYTES = {
    "isin": 51,
    "name": 765,
    "faceunit": 9,
    "data_source": 36,
    "secid": 36,
    "primary_boardid": 12,
    "agent": 384,
    "offertype": 189,
}
_Row = dict[str, object]


def as_moex(schedule: Schedule, terms: Terms, nominal: Decimal | None) -> str:
    """Dates are the days due, not moved off days off, as the exchange gives them. What only it knows is null."""
    bond: _Row = {
        "isin": terms.isin,
        "secid": terms.isin,
        "name": " ".join(filter(None, [terms.issuer.short_name or terms.issuer.name, terms.series])) or schedule.id,
        "issuevalue": terms.total_nominal,
        "initialfacevalue": nominal,
        "faceunit": schedule.currency,
    }
    rows: dict[str, list[_Row]] = {
        "amortizations": _amortizations(schedule, nominal),
        "coupons": [
            {
                "coupondate": coupon.end,
                "startdate": coupon.start,
                "facevalue": coupon.outstanding,
                "value": coupon.amount,
                "valueprc": coupon.rate,
            }
            for coupon in schedule.coupons
        ],
        "offers": _offers(schedule, nominal),
    }
    reply = {}
    for block, own_columns in _BLOCKS.items():
        columns = ["isin", "name", "issuevalue", *own_columns.split(), "secid", "primary_boardid"]
        full = [bond | row | {"value_rub": row["value"] if schedule.currency == "RUB" else None} for row in rows[block]]
        reply[block] = {
            "metadata": {column: _metadata(column) for column in columns},
            "columns": columns,
            "data": [[row.get(column) for column in columns] for row in full],
        }
    return json.dumps(reply, ensure_ascii=False, indent=2, default=_json_value) + "\n"


def _amortizations(schedule: Schedule, nominal: Decimal | None) -> list[_Row]:
    rows: list[_Row] = []
    left = nominal
    for part in schedule.redemptions:
        row: _Row = {"amortdate": part.date, "facevalue": left, "value": part.amount}
        if nominal and left is not None and part.amount is not None:
            row["valueprc"] = half_up(100 * Fraction(part.amount) / Fraction(nominal), 6)
            left -= part.amount
        is_last = part is schedule.redemptions[-1] and not left
        rows.append(row | {"data_source": "maturity" if is_last else "amortization"})
    return rows


def _offers(schedule: Schedule, nominal: Decimal | None) -> list[_Row]:
    rows: list[_Row] = []
    ends = {coupon.number: coupon.end for coupon in schedule.coupons}
    for put in schedule.puts:
        day = put.settlement_date or ends.get(put.after_coupon) or put.window_end
        repaid = sum(part.amount or 0 for part in schedule.redemptions if day and part.date <= day)
        face = None if nominal is None else nominal - repaid
        price = put.price_percent
        rows.append(
            {
                "offerdate": put.settlement_date,
                "offerdatestart": put.window_start,
                "offerdateend": put.window_end,
                "facevalue": face,
                "price": price,
                "value": None if face is None or price is None else half_up(Fraction(face) * Fraction(price) / 100),
                "offertype": "Оферта",
            }
        )
    return rows


def _metadata(column: str) -> dict[str, str | int]:
    if column in _TEXT_BYTES:
        return {"type": "string", "bytes": _TEXT_BYTES[column], "max_size": 0}
    return {"type": "date", "bytes": 10, "max_size": 0} if "date" in column else {"type": "double"}


def _json_value(value: object) -> int | float | str:
    """The feed has numbers, not decimal strings. A float prints up to 15 digits back exactly."""
    if isinstance(value, Decimal):
        return int(value) if value == int(value) else float(value)
    return str(value)
