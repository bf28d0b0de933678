"""A schedule as a table to read, CSV, or a workbook."""

import codecs
from collections.abc import Sequence
from decimal import Decimal

from extractor.cashflows.results import Accrued, Coupon, PutWindow, Redemption, Schedule
from extractor.model.values import Model
from extractor.output.spreadsheets import Cell, Sheet, cell_text, csv_bytes, xlsx_bytes

_CSV_COLUMNS = (
    *("type", "number", "start", "end", "payment_date", "days"),
    *("outstanding", "rate", "amount", "price_percent", "provisional"),
)
# Where the other flows' fields go among the coupons' columns.
_CSV_NAMES = {
    "date": "end",
    "window_start": "start",
    "window_end": "end",
    "settlement_date": "payment_date",
    "after_coupon": "number",
    "coupon": "number",
}


def as_table(schedule: Schedule) -> str:
    parts = [f"{schedule.id}, per bond" + (f", in {schedule.currency}" if schedule.currency else "")]
    parts[0] += f"\nVerdict: {schedule.verdict or 'none'}"
    for name, sheet in _sheets(schedule).items():
        if sheet.rows:
            parts.append("\n".join([name.capitalize(), *_aligned(sheet)]))
    if any(flow.provisional for flows in (schedule.coupons, schedule.redemptions, schedule.puts) for flow in flows):
        parts.append("provisional: no working-day calendar is published for that year, so the date may move.")
    return "\n\n".join(parts) + "\n"


def as_csv(schedule: Schedule) -> bytes:
    """One table of all flows, told apart by `type`."""
    rows = []
    for name, sheet in _sheets(schedule).items():
        for row in sheet.rows:
            cells = {_CSV_NAMES.get(column, column): cell for column, cell in zip(sheet.columns, row, strict=True)}
            rows.append([name.removesuffix("s"), *(cells.get(column) for column in _CSV_COLUMNS[1:])])
    # It is all ASCII, so Excel needs no mark, and a pipe is better without one.
    return csv_bytes(Sheet(_CSV_COLUMNS, rows)).removeprefix(codecs.BOM_UTF8)


def as_xlsx(schedule: Schedule) -> bytes:
    bond = Sheet(["id", "currency", "verdict"], [[schedule.id, schedule.currency, schedule.verdict]])
    warnings = Sheet(["warning"], [[warning] for warning in schedule.warnings])
    return xlsx_bytes({**_sheets(schedule), "bond": bond, "warnings": warnings})


def _sheets(schedule: Schedule) -> dict[str, Sheet]:
    def sheet(kind: type[Model], flows: Sequence[Model]) -> Sheet:
        return Sheet(list(kind.model_fields), [[value for _, value in flow] for flow in flows])

    return {
        "coupons": sheet(Coupon, schedule.coupons),
        "redemptions": sheet(Redemption, schedule.redemptions),
        "puts": sheet(PutWindow, schedule.puts),
        **({"accrued": sheet(Accrued, [schedule.accrued])} if schedule.accrued else {}),
    }


def _aligned(sheet: Sheet) -> list[str]:
    lines = [["" if column == "provisional" else column for column in sheet.columns]]
    lines += [[_shown(cell) for cell in row] for row in sheet.rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  ".join(cell.rjust(width) for cell, width in zip(line, widths, strict=True)).rstrip() for line in lines]


def _shown(cell: Cell) -> str:
    if isinstance(cell, bool):
        return "provisional" if cell else ""
    if isinstance(cell, Decimal):
        whole, _, fraction = cell_text(cell).partition(".")
        return f"{whole}.{fraction:0<2}"
    return cell_text(cell)
