import pickle

import pytest

from extractor.corrections import load_corrections
from extractor.errors import UsageError


def entry(pointer, value):
    return f"- {{bond: B, pointer: {pointer}, value: {value}, reason: seen}}\n"


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "fix.yaml").write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_corrections(tmp_path / "fix.yaml")

    return load


@pytest.mark.parametrize(
    ("pointer", "written", "held"),
    [
        ("/nominal", "0.10000000000000000001", "0.10000000000000000001"),
        ("/nominal", "1000.00", "1000"),
        ("/series", "03", "03"),
        ("/series", "NO", "NO"),
        ("/issuer/inn", "0123456710", "0123456710"),
        ("/quantity", "010", 10),
        ("/secured", "no", False),
        ("/isin", "null", None),
        ("/maturity", "{date: 2027-05-23}", {"date": "2027-05-23"}),
        ("/maturity", "{perpetual: true}", {"perpetual": True}),
        ("/coupons/periods/7/rate", "{type: fixed, percent: 12.50}", {"type": "fixed", "percent": "12.5"}),
        ("/coupons/periods/7/rate/spread", "-0.50", "-0.5"),
        ("/put/after_coupons", "[4, 8]", [4, 8]),
    ],
)
def test_a_value_is_read_by_its_fields_type(load, pointer, written, held):
    assert load(entry(pointer, written)).to_json()["corrections"][0]["value"] == held


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            entry("/series", "1") + entry("/maturty", "1"),
            "entry 2 (line 2): B: /maturty: the terms have no 'maturty' there; did you mean 'maturity'?",
        ),
        (entry("maturity", "1"), "begins with a slash"),
        (entry("/guarantors/-1/inn", "1"), "counts from 0"),
        (entry("/nominal/part", "1"), "no 'part'"),
        (entry("/maturity", "3640"), "bad value: it should be like {days: 3640}"),
        (entry("/maturity", "{days: 99999999999}"), "days is out of range"),
        (entry("/nominal", "1e999999"), "out of range"),
        (entry("/nominal", "NaN"), "finite"),
        (entry("/nominal", "'12,5'"), "valid decimal"),
        (entry("/quantity", "true"), "should be a number"),
        (entry("/quantity", "-5"), "cannot be negative"),
        (entry("/registration_date", "86400"), "like 2027-05-23"),
        (entry("/kind", "bond"), "'exchange'"),
        (entry("/guarantors/0", "null"), "bad value"),
        (entry("/series", "1") * 2, "entry 1 already corrects /series of B"),
        ("- {bond: B, pointer: /series, value: 1}", "it has no reason"),
        ("- {bond: B, pointer: /series, value: 1, reason: ' '}", "reason should be text"),
        ("- {id: B}", "unknown key 'id'; the keys are bond, pointer, value, reason, was"),
        ("- words", "entry 1: it should have the keys"),
        ("version: 2\nnew_thing: 1", "version 2 is newer"),
        ("corrections: []\ncorrections: []", "stands twice"),
        ("checked: {B: true}", "checked: B: not a fingerprint"),
        ("corrections: [", "not YAML"),
        ("- &a [1]\n- *a", "line 2: aliases"),
        ("[" * 100 + "]" * 100, "nested too deeply"),
        ("reason: опечатка".encode("cp1251"), "UTF-8"),
        ('- {bond: "\\e[2J", pointer: /x, value: 1, reason: r}', "\\u001b[2J"),
    ],
    ids=lambda part: repr(part[:40]),
)
def test_a_fault_names_the_file_and_its_cause(load, text, cause):
    with pytest.raises(UsageError) as raised:
        load(text)
    assert "fix.yaml: " in str(raised.value) and cause in str(raised.value)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(UsageError, match=r"absent\.yaml: No such file"):
        load_corrections(tmp_path / "absent.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_read(load, encoding):
    text = entry("/series", "БО-01").replace("\n", "\r\n")
    assert load(text.encode(encoding)).to_json()["corrections"][0]["value"] == "БО-01"


def test_a_key_follows_only_its_own_bond(load):
    one = load(entry("/series", "01"))
    assert pickle.loads(pickle.dumps(one)).key("B") == one.key("B")
    assert load(entry("/series", "01") + entry("/series", "02").replace("B", "C")).key("B") == one.key("B")
    ticked = load(f"corrections:\n{entry('/series', '01')}checked: {{B: {'0' * 16}}}")
    assert len({one.key("B"), ticked.key("B"), load(entry("/series", "02")).key("B"), load("").key("B")}) == 4


def test_a_bond_that_is_gone_is_reported(load):
    corrections = load(f"corrections:\n{entry('/series', '01')}checked: {{C: {'0' * 16}, D: {'0' * 16}}}")
    assert [(finding.severity, finding.message) for finding in corrections.orphans(["D"])] == [
        ("warning", "bond B is not in this run: 1 correction not applied (/series)"),
        ("info", "bond C is ticked as checked, but is not in this run"),
    ]
