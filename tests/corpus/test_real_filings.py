"""What the real filings must show beyond their labels."""

import json
import re

import pytest

import extractor
from tests.corpus.labels import misses
from tests.corpus.traces import untraced
from tests.support import changes, codes

LONG = ("rosneft-certificates", "rosbank-bso-09", "bashneft-bo-04-amendment")
# Issuers, series and figures, each for another; digits and words change together.
SWAPS = {
    "Роснефть": "Севергаз",
    "РОСБАНК": "ЗАРЯБАНК",
    "Башнефть": "Уралмасло",
    "БСО-09": "КЛМ-31",
    "БО-04": "БО-44",
}


def read(*paths):
    return [json.loads(each.to_json()) for each in extractor.extract(paths)]


@pytest.fixture(scope="module")
def cases(shared):
    return {path.parent.name: read(path) for path in sorted(shared.glob("cases/*/input"))}


def test_every_value_is_traced(shared, cases):
    assert len(cases) > 20
    assert [
        f for name, found in cases.items() for each in found for f in untraced(each, shared / "cases" / name / "input")
    ] == []


def test_all_cases_together_give_the_terms_of_each_alone(shared, cases):
    together = {each["id"]: each["terms"] for each in read(*shared.glob("cases/*/input"))}
    assert together == {each["id"]: each["terms"] for found in cases.values() for each in found}


def test_the_long_filings_give_16_bonds_and_no_false_finding(cases):
    certificates, (decision,), (amendment,) = (cases[name] for name in LONG)
    assert (len(certificates), codes(decision), codes(amendment)) == (14, [], ["base_missing"])
    for each in certificates:
        assert {(finding["code"], finding["severity"]) for finding in each["findings"]} == {
            ("digits_words_mismatch", "info")
        }
        assert all("3 094-й (Три тысячи девятьсот четвертый)" in f["evidence"][0]["quote"] for f in each["findings"])
        assert each["terms"]["coupons"]["periods"][17]["start"] == {"days": 3094}


def test_the_amendments_history(cases):
    found = {field: (old, new) for field, old, new in changes(cases[LONG[2]][0])}
    assert found["/maturity"] == ({"days": 1092}, {"days": 3640})
    assert found["/coupons/count"] == (6, 20)
    assert found["/put/window"] == ({"days": 5}, {"working_days": 5})
    assert found["/issuer/address"][1].startswith("450077")


def swapped(text):
    for old, new in SWAPS.items():
        text = text.replace(old, new)
    return re.sub(r"\b1\s?000\s+\(Одн\w+\s+тысяч\w+\)", "7 000 (Семь тысяч)", text)


@pytest.mark.parametrize("name", LONG)
def test_other_issuers_series_and_figures_are_read_as_well(shared, tmp_path, name):
    (source,) = (shared / "cases" / name / "input").iterdir()
    (tmp_path / "filing.txt").write_text(swapped(source.read_text("utf-8")), "utf-8")
    expected = json.loads(swapped((shared / "cases" / name / "expected.json").read_text("utf-8")))
    for bond in expected["bonds"]:
        # The stated totals were left as they were.
        bond["terms"]["/nominal"] = "7000"
        bond["terms"].pop("/total_nominal")
        bond["no_findings"] = [code for code in bond.get("no_findings", []) if code != "total_mismatch"]
    assert misses(expected, read(tmp_path)) == []
