import csv
import datetime as dt
import io
import json
import subprocess
import sys
import zipfile
from decimal import Decimal

import openpyxl
import pandas as pd
import pyarrow.parquet as pq
import pytest

from extractor.errors import BondtermsError, UsageError
from extractor.model import TermFile
from extractor.output import spreadsheets
from extractor.output.tables import bond_row, summary_csv, to_frames, write_tables

TABLES = ["bonds", "periods", "changes", "findings", "purchases", "missed_payments", "covenants"]
FORMULAS = ["=1+1", "+7 Инвест", "-2+3", "@SUM(A1)", " =1+1"]
EMPTY = TermFile.model_validate({"id": "empty", "terms": {}})


def bond(name="ПАО «Северный парус»", id="4-03-00001-A", **terms):
    floating = {"type": "floating", "index": "key_rate", "spread": "-0.25", "lag": {"working_days": 5}}
    periods = [
        {"number": 1, "start": {"days": 0}, "end": {"months": 6}, "rate": {"type": "fixed", "percent": "12.10"}},
        {"number": 2, "start": {"months": 6}, "end": {"years": 1}, "rate": floating},
        {"number": 3, "end": {"date": "2025-08-31"}, "rate": {"type": "same_as", "coupon": 2}},
    ]
    changes = [{"field": "/maturity", "old": {"days": 1092}, "new": {"years": 2}}]
    return TermFile.model_validate(
        {
            "id": id,
            "terms": {
                "issuer": {"name": name, "inn": "0200000001", "ogrn": "1020200000001"},
                "series": "03",
                "nominal": "1000",
                "quantity": 5_000_000,
                "placement": {"start_date": "2023-08-31"},
                "maturity": {"years": 2},
                "coupons": {"periods": periods},
                **terms,
            },
            "history": [{"source": 0, "kind": "amendment", "date": "2023-07-01", "changes": changes}],
            "findings": [{"code": "conflict", "severity": "error", "field": "/nominal", "message": name}],
            "sources": [{"path": "изменения.txt", "sha256": "0", "kind": "amendment"}],
        }
    )


def read_csv(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def first_row(path, sheet):
    header, row, *_ = openpyxl.load_workbook(path)[sheet].iter_rows()
    return {title.value: cell for title, cell in zip(header, row, strict=True)}


def test_frames_hold_exact_values():
    frames = to_frames(iter([bond(), EMPTY]))
    assert [(name, len(frame)) for name, frame in frames.items()] == list(
        zip(TABLES, [2, 3, 1, 1, 0, 0, 0], strict=True)
    )
    row = frames["bonds"].iloc[0]
    assert (row["series"], row["maturity_months"], row["maturity_date"]) == ("03", 24, dt.date(2025, 8, 31))
    assert (row["errors"], row["warnings"], row["changes"]) == (1, 0, 1)
    assert frames["bonds"]["quantity"].dtype == "Int64"
    periods = frames["periods"]
    assert list(periods["percent"]) == [Decimal("12.1"), None, None]
    assert list(periods["end_date"]) == [dt.date(2024, 2, 29), dt.date(2024, 8, 31), dt.date(2025, 8, 31)]
    assert (periods["start_days"][0], periods["lag"][1], periods["same_as_coupon"][2]) == (0, "5 working days", 2)
    change = frames["changes"].iloc[0]
    assert (change["source"], json.loads(change["old"])) == ("изменения.txt", {"days": 1092})


def test_frames_have_dates_that_pandas_can_work_with():
    frames = to_frames([bond(), bond(id="far", maturity={"years": 900}), EMPTY])
    bonds, periods = frames["bonds"], frames["periods"]
    assert list(bonds["maturity_datetime"].dt.year.dropna()) == [2025, 2923]
    assert list(periods[periods["end_datetime"] > "2024-09-01"]["number"]) == [3, 3]
    assert frames["changes"]["datetime"][0] == pd.Timestamp("2023-07-01")


def test_the_later_life_and_the_verdict_are_in_the_tables():
    lived = bond(
        redeemed_early={"at": {"months": 6}, "price_percent": "101"},
        purchases=[{"date": "2024-01-10", "quantity": 500}],
        missed_payments=[{"due": "2024-02-29", "payment": "coupon"}],
        covenants=[{"kind": "leverage", "limit": "3.5", "unit": "ratio"}],
    )
    support = {"/series": "weak", "/nominal": "confirmed", "/coupons/periods/1/rate": "stated"}
    frames = to_frames([lived.model_copy(update={"verdict": "ready", "support": support}), EMPTY])
    row, old = (frames["bonds"].iloc[place] for place in (0, 1))
    assert (row["verdict"], row["support"], row["redeemed_early_date"]) == ("ready", "stated", dt.date(2024, 2, 29))
    assert pd.isna(old["verdict"]) and pd.isna(old["support"])
    assert list(frames["periods"]["support"].fillna("")) == ["", "stated", ""]
    assert (frames["purchases"]["quantity"][0], frames["covenants"]["limit"][0]) == (500, Decimal("3.5"))
    assert frames["missed_payments"]["due_datetime"][0] == pd.Timestamp("2024-02-29")


def test_frames_have_the_same_shape_with_no_bonds():
    for name, frame in to_frames([]).items():
        assert frame.empty
        assert frame.dtypes.equals(to_frames([bond()])[name].dtypes)


def test_summary_survives_json_and_equals_the_bonds_table(tmp_path):
    rows = json.loads(json.dumps([bond_row(bond()), bond_row(EMPTY)]))
    content = summary_csv(rows)
    assert content.startswith(b"\xef\xbb\xbfid,")
    assert list(rows[0]) == list(read_csv(content)[0])
    assert [(row["inn"], row["series"], row["quantity"]) for row in read_csv(content)] == [
        ("0200000001", "03", "5000000"),
        ("", "", ""),
    ]
    write_tables([bond(), EMPTY], tmp_path, "csv")
    assert (tmp_path / "bonds.csv").read_bytes() == content
    assert list(pd.read_csv(io.BytesIO(summary_csv([]))).columns) == list(rows[0])


@pytest.mark.parametrize("name", FORMULAS)
def test_a_name_stays_text(name, tmp_path):
    write_tables([bond(name)], tmp_path, "xlsx")
    cell = first_row(tmp_path / "tables.xlsx", "bonds")["issuer"]
    assert (cell.value, cell.data_type) == (name, "s")
    assert read_csv(summary_csv([bond_row(bond(name))]))[0]["issuer"] == "'" + name


def test_no_formula_begins_after_a_semicolon_and_negative_numbers_are_left_alone(tmp_path):
    write_tables([bond("Парус;=1+1")], tmp_path, "csv")
    assert read_csv((tmp_path / "findings.csv").read_bytes())[0]["message"] == "Парус;'=1+1"
    assert read_csv((tmp_path / "periods.csv").read_bytes())[1]["spread"] == "-0.25"


def test_xlsx_cells_are_typed(tmp_path):
    write_tables([bond("Па\x02рус")], tmp_path, "xlsx")
    row = {name: cell.value for name, cell in first_row(tmp_path / "tables.xlsx", "bonds").items()}
    assert (row["inn"], row["series"], row["ogrn"]) == ("0200000001", "03", "1020200000001")
    assert (row["nominal"], row["start_date"], row["issuer"]) == (1000, dt.datetime(2023, 8, 31), "Па\ufffdрус")
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as archive:
        assert {member.date_time[0] for member in archive.infolist()} == {1980}
        assert archive.read("docProps/core.xml").count(b"1980-01-01") == 2


def test_parquet_keeps_decimals_and_one_schema(tmp_path):
    write_tables([bond("=1+1")], tmp_path / "full", "parquet")
    write_tables([], tmp_path / "none", "parquet")
    row = pd.read_parquet(tmp_path / "full" / "bonds.parquet").iloc[0]
    assert (row["issuer"], row["series"], row["first_rate_percent"]) == ("=1+1", "03", Decimal("12.1"))
    for name in TABLES:
        assert pq.read_schema(tmp_path / f"full/{name}.parquet") == pq.read_schema(tmp_path / f"none/{name}.parquet")


@pytest.mark.parametrize(("format", "files"), [("xlsx", 1), ("csv", 7), ("parquet", 7)])
def test_the_same_bonds_give_the_same_bytes_in_any_order(format, files, tmp_path):
    write_tables([bond(), EMPTY], tmp_path / "a", format)
    write_tables([EMPTY, bond()], tmp_path / "b", format)
    one, other = ({path.name: path.read_bytes() for path in (tmp_path / side).iterdir()} for side in "ab")
    assert len(one) == files
    assert one == other


def test_what_a_format_cannot_hold_is_refused_plainly(tmp_path, monkeypatch):
    with pytest.raises(BondtermsError, match="too large"):
        to_frames([bond(quantity=10**30)])
    with pytest.raises(BondtermsError, match="nominal"):
        write_tables([bond(nominal="1" + "0" * 30)], tmp_path, "parquet")
    with pytest.raises(UsageError, match="not of str"):
        to_frames(["bond.json"])
    monkeypatch.setattr(spreadsheets, "_SHEET_ROWS", 3)
    with pytest.raises(UsageError, match="periods table has 3 rows"):
        write_tables([bond()], tmp_path, "xlsx")
    assert not list(tmp_path.iterdir())


def test_an_offset_past_the_calendar_has_no_date():
    row = bond_row(bond(maturity={"days": 10**9}))
    assert (row["maturity_days"], row["maturity_date"]) == (10**9, None)


def test_pandas_is_imported_only_when_needed():
    code = "import sys, extractor.output.tables; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
