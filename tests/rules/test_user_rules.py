import re

import pytest

import extractor
from tests.conftest import ROOT
from tests.support import decision

RULE = """
- id: maturity.mine
  pattern: "{pattern}"
  sets: {{{field}: $at}}
  examples: {{"Развязка наступает 15 мая 2027 года.": {{date: {date}}}}}
"""
SOUND = {"pattern": "развязка наступать {at:moment}", "field": "/maturity", "date": "2027-05-15"}


def run(tmp_path, grammar, text):
    (tmp_path / "rules").mkdir(exist_ok=True)
    (tmp_path / "rules/mine.yaml").write_text(grammar, "utf-8")
    (tmp_path / "filing.txt").write_text(text, "utf-8")
    return extractor.extract([tmp_path / "filing.txt"], grammars=[tmp_path / "rules"])[0]


def test_the_rule_of_the_manual_reads_its_wording(tmp_path):
    manual = (ROOT / "docs/rules.md").read_text("utf-8")
    sentence = re.search(r"^> (.+)$", manual, re.MULTILINE)[1]
    text = decision(maturity=None, schedule=f"9.4. Расчеты\n{sentence}")
    assert run(tmp_path, "[]", text).terms.maturity is None
    found = run(tmp_path, re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1], text)
    assert (found.terms.maturity.days, found.evidence["/maturity"][0].rule) == (1092, "maturity.settled")


def test_the_manual_lists_every_field_and_slot_type():
    from extractor.rules.fields import DIRECT, FIELDS
    from extractor.rules.slots import SLOT_TYPES

    manual = (ROOT / "docs/rules.md").read_text("utf-8")
    working = [field for field in FIELDS if field not in DIRECT and not field.startswith("/party/")]
    assert [name for name in (*working, *SLOT_TYPES) if f"`{name}`" not in manual] == []


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"pattern": "развязка (наступать {at:moment}"}, "«\\)» is missing"),
        ({"pattern": "развязка наступать {at:when}"}, "is no slot"),
        ({"pattern": "развязка наступать {on:moment}"}, "does not capture"),
        ({"field": "/maturation"}, "no field /maturation"),
        ({"field": "/quantity"}, "does not fit /quantity"),
        ({"date": "2027-05-16"}, "should give"),
    ],
)
def test_a_faulty_rule_is_named_with_its_file_and_cause(tmp_path, fault, cause):
    with pytest.raises(extractor.BondtermsError, match=rf"mine\.yaml: rule maturity\.mine: .*{cause}"):
        run(tmp_path, RULE.format(**SOUND | fault), decision())
