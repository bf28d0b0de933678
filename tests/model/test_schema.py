import copy
import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from extractor.cli import main
from extractor.errors import ReadError
from extractor.model import SCHEMA_VERSION
from extractor.model.storage import load

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "docs" / "term-file.schema.json").read_bytes())
VALIDATOR = Draft202012Validator(SCHEMA, format_checker=Draft202012Validator.FORMAT_CHECKER)
SMALL = {"schema_version": 1, "id": "bond", "terms": {"nominal": "1000", "maturity": {"days": 364}}}


def test_the_committed_schema_is_current(capsys):
    assert main(["schema"]) == 0
    assert json.loads(capsys.readouterr().out) == SCHEMA, "run: bondterms schema > docs/term-file.schema.json"
    Draft202012Validator.check_schema(SCHEMA)


def test_every_field_is_described():
    models = {"TermFile": SCHEMA, **SCHEMA["$defs"]}
    fields = {f"{name}.{key}": field for name in models for key, field in models[name].get("properties", {}).items()}
    assert "Period.rate" in fields
    assert [name for name, field in fields.items() if not field.get("description")] == []


def test_every_committed_term_file_validates():
    paths = sorted((ROOT / "output" / "terms").glob("*.json"))
    assert paths
    for path in paths:
        assert [error.message for error in VALIDATOR.iter_errors(json.loads(path.read_bytes()))] == [], path.name


@pytest.mark.parametrize(
    "fault",
    [
        {"nominal": 1000},
        {"nominal": "1 000"},
        {"maturity": {"days": 364, "months": 12}},
        {"registration_date": "01.06.2015"},
        {"coupons": {"periods": [{"number": 1, "rate": {"type": "fixed"}}]}},
        {"nominall": "1000"},
    ],
)
def test_the_schema_rejects_a_faulty_value(fault):
    data = copy.deepcopy(SMALL)
    assert VALIDATOR.is_valid(data)
    data["terms"].update(fault)
    assert not VALIDATOR.is_valid(data)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (json.dumps({**SMALL, "schema_version": SCHEMA_VERSION + 1, "novel": 1}), "is newer than .* upgrade bondterms"),
        ("{", "not JSON"),
        ("[]", "not a term file"),
        (json.dumps({**SMALL, "terms": {"nominal": "много"}}), "/terms/nominal"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_its_name_and_the_cause(content, cause, tmp_path):
    (tmp_path / "bond.json").write_text(content, encoding="utf-8")
    with pytest.raises(ReadError, match=rf"bond\.json: .*{cause}"):
        load(tmp_path / "bond.json")
