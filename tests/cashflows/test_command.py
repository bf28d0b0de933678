import csv
import datetime as dt
import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from extractor.cli import main
from tests.cashflows.bonds import bond

FLAGS = ["--start", "01.06.2015", "--rate", "1-2=12,00"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    term_file = bond(
        start=None,
        amortisation=[{"at": {"days": 182}, "percent": "40"}, {"at": {"days": 728}, "percent": "60"}],
        put={"window": {"days": 5}, "price_percent": "100", "settlement": {"working_days": 3}},
        findings=[{"code": "conflict", "severity": "error", "field": "/series", "message": "two series"}],
    )
    Path("bond.json").write_text(term_file.to_json(), encoding="utf-8")
    return lambda *flags: (main(["schedule", "bond.json", *flags]), *capsys.readouterr())


def test_json_goes_to_standard_output_and_warnings_to_standard_error(run):
    code, out, err = run(*FLAGS, "--format", "json")
    data = json.loads(out)
    assert code == 0
    assert data["coupons"][1] == {
        **{"number": 2, "start": "2015-11-30", "end": "2016-05-30", "payment_date": "2016-05-30", "days": 182},
        **{"outstanding": "600", "rate": "12", "amount": "35.9"},
    }
    assert data["coupons"][2]["amount"] is None
    assert data["puts"][0].items() >= {"window_start": "2016-05-26", "price_percent": "100"}.items()
    assert "error finding (conflict at /series): two series" in err
    assert err.splitlines() == [f"bondterms: warning: {warning}" for warning in data["warnings"]]


def test_the_table_shows_kopecks_accrued_interest_and_provisional_dates(run):
    lines = [line.split() for line in run(*FLAGS, "--accrued-on", "2015-11-29")[1].splitlines()]
    assert ["2", "2015-11-30", "2016-05-30", "2016-05-30", "182", "600.00", "12.00", "35.90"] in lines
    assert ["2015-11-29", "1", "181", "59.51"] in lines
    assert run("--start", "2060-06-01")[1].count("provisional") == 4 + 2 + 1


def test_csv_holds_every_flow(run):
    rows = list(csv.DictReader(run(*FLAGS, "--format", "csv")[1].splitlines()))
    assert [(row["type"], row["end"], row["amount"]) for row in rows[3:]] == [
        ("coupon", "2017-05-29", ""),
        ("redemption", "2015-11-30", "400"),
        ("redemption", "2017-05-29", "600"),
        ("put", "2016-05-30", ""),
    ]


def test_xlsx_is_chosen_by_the_ending(run):
    assert run(*FLAGS, "-o", "out/flows.xlsx")[:2] == (0, "")
    book = openpyxl.load_workbook("out/flows.xlsx")
    assert [cell.value for cell in book["coupons"]["H"]] == ["amount", 59.84, 35.9, None, None]
    assert book["redemptions"]["A2"].value == dt.datetime(2015, 11, 30)
    assert "two series" in book["warnings"]["A2"].value


def test_moex_has_instalments_and_offers(run):
    reply = json.loads(run(*FLAGS, "--nominal", "500", "--format", "moex")[1])

    def values(block, *names):
        return [[row[reply[block]["columns"].index(name)] for name in names] for row in reply[block]["data"]]

    assert values("amortizations", "valueprc", "value", "data_source") == [
        [40, 200, "amortization"],
        [60, 300, "maturity"],
    ]
    assert values("offers", "offerdate", "offerdateend", "price", "value") == [["2016-06-02", "2016-05-30", 100, 300]]


@pytest.mark.parametrize(
    ("flags", "code", "words"),
    [
        ([], 2, "bond.json: the term file has no start of placement to count its dates from: give it with --start"),
        ([*FLAGS, "--rate", "12"], 2, "like 1-10=12.00"),
        ([*FLAGS, "--format", "xlsx"], 2, "-o FILE"),
        ([*FLAGS, "-o", "bond.json"], 2, "one of the inputs"),
        ([*FLAGS, "-o", "."], 2, "is a folder"),
        ([*FLAGS, "-o", "bond.json/flows.csv"], 1, "cannot be written"),
        ([*FLAGS, "--index", "absent.csv"], 2, "absent.csv: no such file"),
        ([*FLAGS, "--calendar", "bond.json"], 1, "bond.json: no row"),
    ],
)
def test_faults(flags, code, words, run):
    result = run(*flags)
    assert result[:2] == (code, "")
    assert words in result[2]


def test_a_newer_term_file_is_refused(run):
    Path("bond.json").write_text('{"schema_version": 99}', encoding="utf-8")
    code, _, err = run(*FLAGS)
    assert code == 1
    assert "schema version 99 is newer" in err


def test_the_command_line_imports_nothing_heavy():
    code = "import sys, extractor.cli.schedule; sys.exit(bool({'pydantic', 'pandas', 'holidays'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
