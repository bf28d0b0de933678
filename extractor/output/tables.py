"""Term files as flat tables: bonds, their periods, changes, findings, purchases, missed payments and covenants."""

from __future__ import annotations

import contextlib
import datetime as dt
import io
import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from extractor.errors import BondtermsError, UsageError
from extractor.model import Moment, Perpetual, Put, Span, TermFile
from extractor.model.moments import date_of, start_of
from extractor.model.pointers import is_within
from extractor.model.term_file import Support
from extractor.model.verdict import concerns_money
from extractor.output.atomic import write_atomically
from extractor.output.spreadsheets import Cell, Sheet, cell_text, csv_bytes, xlsx_bytes

if TYPE_CHECKING:
    import pandas as pd

_Row = dict[str, Cell]


def _moment_columns(name: str) -> dict[str, type]:
    return {f"{name}_days": int, f"{name}_months": int, f"{name}_date": dt.date}


# Types are declared, not inferred, so that a table's shape does not depend on which bonds are in it.
_COLUMNS: dict[str, dict[str, type]] = {
    "bonds": {
        **dict.fromkeys(("id", "issuer", "inn", "ogrn", "series", "registration_number", "isin", "kind"), str),
        "currency": str,
        "nominal": Decimal,
        "quantity": int,
        "total_nominal": Decimal,
        "start_date": dt.date,
        **_moment_columns("maturity"),
        "perpetual": bool,
        "coupon_count": int,
        "coupon_length": str,
        "day_count": str,
        "first_rate_type": str,
        "first_rate_percent": Decimal,
        "instalments": int,
        "put_window": str,
        "put_price_percent": Decimal,
        "secured": bool,
        "subordinated": bool,
        **dict.fromkeys(("sources", "changes", "errors", "warnings", "infos"), int),
        "checked": bool,
        **dict.fromkeys(("verdict", "support", "cfi", "payment_currency", "day_count_variant", "record_date"), str),
        "qualified_investors_only": bool,
        "placement_end_date": dt.date,
        "quantity_placed": int,
        **_moment_columns("redeemed_early"),
        "redeemed_early_price_percent": Decimal,
        **dict.fromkeys(("purchases", "missed_payments", "covenants"), int),
        **dict.fromkeys(("representative", "representative_inn"), str),
    },
    "periods": {
        "id": str,
        "number": int,
        **_moment_columns("start"),
        **_moment_columns("end"),
        "rate_type": str,
        "percent": Decimal,
        "index": str,
        **dict.fromkeys(("spread", "floor", "cap"), Decimal),
        **dict.fromkeys(("lag", "reset", "formula"), str),
        "same_as_coupon": int,
        "amount": Decimal,
        "support": str,
    },
    "changes": {
        "id": str,
        "step": int,
        "kind": str,
        "date": dt.date,
        **dict.fromkeys(("source", "field", "old", "new", "reason"), str),
    },
    "findings": dict.fromkeys(("id", "severity", "code", "field", "message"), str),
    "purchases": {"id": str, "date": dt.date, "quantity": int},
    "missed_payments": {"id": str, "due": dt.date, "payment": str},
    "covenants": {"id": str, "kind": str, "limit": Decimal, "unit": str},
}
_WEAKEST_FIRST: tuple[Support, ...] = ("weak", "stated", "confirmed")


def to_frames(term_files: Iterable[TermFile]) -> dict[str, pd.DataFrame]:
    """pandas tables by name, joined by `id`. Money and rates are `Decimal`; each date column has a datetime64 twin."""
    return {name: _with_datetimes(name, _frame(name, sheet)) for name, sheet in _sheets(term_files).items()}


def write_tables(term_files: Iterable[TermFile], folder: Path, format: Literal["xlsx", "csv", "parquet"]) -> None:
    """Write `tables.xlsx`, or one CSV or Parquet file a table, in the order of ids."""
    if format not in ("xlsx", "csv", "parquet"):
        raise UsageError(f"no table format {format!r}: choose xlsx, csv or parquet")
    sheets = {
        name: Sheet(sheet.columns, sorted(sheet.rows, key=lambda row: str(row[0])))
        for name, sheet in _sheets(term_files).items()
    }
    if format == "xlsx":
        files = {"tables": xlsx_bytes(sheets)}
    else:
        files = {name: csv_bytes(sheet) if format == "csv" else _parquet(name, sheet) for name, sheet in sheets.items()}
    for name, content in files.items():
        write_atomically(folder / f"{name}.{format}", content)


def bond_row(term_file: TermFile) -> dict[str, str | int | None]:
    """A bond's row of the `bonds` table, in values that JSON can hold."""
    (row,) = _bond(term_file)
    cells = {name: row.get(name) for name in _COLUMNS["bonds"]}
    return {name: cell if cell is None or isinstance(cell, int) else cell_text(cell) for name, cell in cells.items()}


def summary_csv(rows: Iterable[Mapping[str, str | int | None]]) -> bytes:
    """Rows from `bond_row` as a CSV file."""
    columns = list(_COLUMNS["bonds"])
    return csv_bytes(Sheet(columns, [[row.get(column) for column in columns] for row in rows]))


def money_support(term_file: TermFile) -> Support | None:
    """The weakest support of any money term."""
    return _weakest(level for pointer, level in term_file.support.items() if concerns_money(pointer))


def _weakest(levels: Iterable[Support]) -> Support | None:
    return min(levels, key=_WEAKEST_FIRST.index, default=None)


def _sheets(term_files: Iterable[TermFile]) -> dict[str, Sheet]:
    makers: dict[str, Callable[[TermFile], Iterator[_Row]]]
    makers = {"bonds": _bond, "periods": _periods, "changes": _changes, "findings": _findings}
    makers |= {name: partial(_items, name) for name in _COLUMNS if name not in makers}
    rows: dict[str, list[list[Cell]]] = {name: [] for name in makers}
    for term_file in [term_files] if isinstance(term_files, TermFile) else term_files:
        if not isinstance(term_file, TermFile):
            raise UsageError(f"tables are made of term files, not of {type(term_file).__name__}")
        for name, make in makers.items():
            rows[name] += [[row.get(column) for column in _COLUMNS[name]] for row in make(term_file)]
    return {name: Sheet(list(_COLUMNS[name]), rows[name]) for name in makers}


def _bond(term_file: TermFile) -> Iterator[_Row]:
    terms = term_file.terms
    first = next((period.rate for period in terms.coupons.periods if period.number == 1), None)
    put, redeemed, representative = terms.put or Put(), terms.redeemed_early, terms.representative
    severities = [finding.severity for finding in term_file.findings]
    yield {
        "id": term_file.id,
        "issuer": terms.issuer.name or terms.issuer.short_name,
        "inn": terms.issuer.inn,
        "ogrn": terms.issuer.ogrn,
        "series": terms.series,
        "registration_number": terms.registration_number,
        "isin": terms.isin,
        "kind": terms.kind,
        "currency": terms.currency,
        "nominal": terms.nominal,
        "quantity": terms.quantity,
        "total_nominal": terms.total_nominal,
        "start_date": terms.placement.start_date,
        **_moment("maturity", terms.maturity if isinstance(terms.maturity, Moment) else None, term_file),
        "perpetual": None if terms.maturity is None else isinstance(terms.maturity, Perpetual),
        "coupon_count": terms.coupons.count,
        "coupon_length": _span(terms.coupons.length),
        "day_count": terms.coupons.day_count,
        "first_rate_type": first.type if first else None,
        "first_rate_percent": getattr(first, "percent", None),
        "instalments": len(terms.amortisation),
        "put_window": _span(put.window),
        "put_price_percent": put.price_percent,
        "secured": terms.secured,
        "subordinated": terms.subordinated,
        "sources": len(term_file.sources),
        "changes": sum(len(entry.changes) for entry in term_file.history),
        **{f"{severity}s": severities.count(severity) for severity in ("error", "warning", "info")},
        "checked": bool(term_file.checked),
        "verdict": term_file.verdict,
        "support": money_support(term_file),
        "cfi": terms.cfi,
        "payment_currency": terms.payment_currency,
        "day_count_variant": terms.coupons.day_count_variant,
        "record_date": _span(terms.record_date),
        "qualified_investors_only": terms.qualified_investors_only,
        "placement_end_date": terms.placement.end_date,
        "quantity_placed": terms.placement.quantity_placed,
        **_moment("redeemed_early", redeemed.at if redeemed else None, term_file),
        "redeemed_early_price_percent": redeemed.price_percent if redeemed else None,
        "purchases": len(terms.purchases),
        "missed_payments": len(terms.missed_payments),
        "covenants": len(terms.covenants),
        "representative": representative.name if representative else None,
        "representative_inn": representative.inn if representative else None,
    }


def _periods(term_file: TermFile) -> Iterator[_Row]:
    levels: dict[str, list[Support]] = defaultdict(list)
    for pointer, level in term_file.support.items():
        if is_within(pointer, "/coupons/periods"):
            levels[pointer.removeprefix("/coupons/periods").strip("/").partition("/")[0]].append(level)
    for place, period in enumerate(term_file.terms.coupons.periods):
        rate = dict(period.rate)
        yield {
            **rate,
            "id": term_file.id,
            "number": period.number,
            **_moment("start", period.start, term_file),
            **_moment("end", period.end, term_file),
            "rate_type": rate["type"],
            "lag": _span(rate.get("lag")),
            "same_as_coupon": rate.get("coupon"),
            "amount": period.amount,
            "support": _weakest(levels[str(place)] + levels[""]),
        }


def _changes(term_file: TermFile) -> Iterator[_Row]:
    paths: dict[int | None, str] = {number: source.path for number, source in enumerate(term_file.sources)}
    for step, entry in enumerate(term_file.history, 1):
        heading: _Row = {"id": term_file.id, "step": step, "kind": entry.kind, "date": entry.date}
        for change in entry.changes:
            values = {"old": _as_text(change.old), "new": _as_text(change.new), "reason": change.reason}
            yield {**heading, "source": paths.get(entry.source), "field": change.field, **values}


def _findings(term_file: TermFile) -> Iterator[_Row]:
    for finding in term_file.findings:
        yield {"id": term_file.id, **finding.model_dump(exclude={"evidence"})}


def _items(name: str, term_file: TermFile) -> Iterator[_Row]:
    for item in getattr(term_file.terms, name):
        yield {"id": term_file.id, **dict(item)}


def _moment(name: str, moment: Moment | None, term_file: TermFile) -> _Row:
    """The offset as stated, and the date wherever it can be known."""
    if moment is None:
        return {}
    day = moment.date
    if start := start_of(term_file.terms):
        with contextlib.suppress(OverflowError, ValueError):  # A misprinted offset still shows in its own column.
            day = date_of(moment, start)
    months = moment.months if moment.years is None else 12 * moment.years
    return {f"{name}_days": moment.days, f"{name}_months": months, f"{name}_date": day}


def _span(span: Span | None) -> str | None:
    return next((f"{count} {unit.replace('_', ' ')}" for unit, count in span or () if count is not None), None)


def _as_text(value: object) -> str | None:
    return value if value is None or isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _with_datetimes(name: str, frame: pd.DataFrame) -> pd.DataFrame:
    """pandas neither compares a `datetime.date` with text nor gives it `.dt`."""
    dates = [column for column, kind in _COLUMNS[name].items() if kind is dt.date]
    twins = {f"{column}time" if column.endswith("date") else f"{column}_datetime": column for column in dates}
    return frame.assign(**{twin: frame[column].astype("datetime64[s]") for twin, column in twins.items()})


def _frame(name: str, sheet: Sheet) -> pd.DataFrame:
    import pandas as pd

    dtypes: dict[type, str] = {str: "string", int: "Int64", bool: "boolean"}
    frame = pd.DataFrame(list(sheet.rows), columns=list(sheet.columns), dtype=object)
    try:
        return frame.astype({column: dtypes.get(kind, "object") for column, kind in _COLUMNS[name].items()})
    except (OverflowError, TypeError) as error:
        raise BondtermsError(f"the {name} table holds a number too large for 64 bits") from error


def _parquet(name: str, sheet: Sheet) -> bytes:
    import pyarrow as pa  # type: ignore[import-untyped, unused-ignore]

    kinds = {str: pa.string(), int: pa.int64(), bool: pa.bool_(), dt.date: pa.date32(), Decimal: pa.decimal128(38, 12)}
    schema = pa.schema([(column, kinds[kind]) for column, kind in _COLUMNS[name].items()])
    buffer = io.BytesIO()
    try:
        _frame(name, sheet).to_parquet(buffer, index=False, schema=schema)
    except pa.ArrowInvalid as error:
        raise BondtermsError(f"the {name} table does not fit Parquet: {error.args[-1]}") from error
    return buffer.getvalue()
