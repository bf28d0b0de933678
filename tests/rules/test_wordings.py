"""Titles, instructions and headings come from the grammar, and a user adds to them in YAML alone."""

import pytest

import extractor
from extractor.rules.sources import grammar_sources
from extractor.rules.spec import read_grammar_file
from extractor.rules.wording_files import faults_of_wording
from tests.support import GRAMMAR, SCHEDULE, amendment, decision

WORDINGS = {
    name: spec
    for file, content in grammar_sources().items()
    for name, spec in read_grammar_file(file, content).wordings.items()
}
BASE = decision(schedule=f"{SCHEDULE}\nСтавка купонов с 1 по 6 составляет 10% годовых.")
NEW = "Ставка купонов с 1 по 6 составляет 12% годовых."


@pytest.mark.parametrize("name", WORDINGS)
def test_a_wording_matches_its_examples(name):
    assert list(faults_of_wording(GRAMMAR.wordings, name, WORDINGS[name])) == []


def last_rate(folder, change, wordings):
    (folder / "in").mkdir(exist_ok=True)
    (folder / "in/decision.txt").write_text(BASE, encoding="utf-8")
    (folder / "in/amendment.txt").write_text(change, encoding="utf-8")
    (folder / "own.yaml").write_text(f"wordings: {{{wordings}}}", encoding="utf-8")
    (found,) = extractor.extract([folder / "in"], grammars=[folder])
    return str(found.terms.coupons.periods[-1].rate.percent), found.verdict


@pytest.mark.parametrize(
    ("change", "name", "words"),
    [
        (amendment("1. В пункте 9.3 слова «10% годовых» обменять на «12% годовых»."), "replace_verb", "обменять"),
        (amendment(f"1. Абзац второй пункта 9.3 переписать набело:\n{NEW}"), "restate", "переписать набело"),
        (
            amendment(f"1. Абзац второй пункта 9.3 изложить в новой редакции:\n«{NEW}»").replace(
                "ИЗМЕНЕНИЯ В", "ПРАВКА В"
            ),
            "title_of_amendment",
            "правка в решение",
        ),
    ],
)
def test_a_user_adds_a_wording(tmp_path, change, name, words):
    assert last_rate(tmp_path, change, "") != ("12", "ready")
    assert last_rate(tmp_path, change, f"{name}: {{patterns: [{words}], examples: [{words}]}}") == ("12", "ready")


@pytest.mark.parametrize(
    ("wordings", "cause"),
    [
        ("restating: {patterns: [а], examples: [а]}", "is not one"),
        ("restate: {patterns: [а]}", "needs an example"),
        ("restate: {patterns: ['('], examples: [а]}", "not a regular expression"),
        ("restate: {patterns: [переписать], examples: [переиздать]}", "is not matched"),
    ],
)
def test_a_faulty_wording_is_refused(tmp_path, wordings, cause):
    with pytest.raises(extractor.BondtermsError, match=f"own.yaml: wording .*{cause}"):
        last_rate(tmp_path, "", wordings)
