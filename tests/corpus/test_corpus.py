"""The model-written filings against their model-labelled values, and the committed term files."""

import json
from pathlib import Path

import jsonschema
import pytest

import extractor
from tests.conftest import ROOT
from tests.corpus.labels import misses
from tests.corpus.traces import untraced

HERE = Path(__file__).parent
LABELLED = {path.stem: (ROOT / "corpus" / path.stem, path) for path in sorted(HERE.glob("labels/*.json"))} | {
    path.parent.name: (path.parent / "input", path) for path in sorted(HERE.glob("trials/*/expected.json"))
}


def _trial(name):
    """A trial that is expected to fail holds a file still-failing.txt, which gives the reason."""
    marker = HERE / "trials" / name / "still-failing.txt"
    reason = marker.read_text("utf-8").strip() if marker.exists() else None
    return pytest.param(name, marks=[pytest.mark.xfail(reason=reason, strict=True)] if reason else [])


@pytest.mark.parametrize("name", [_trial(name) for name in LABELLED])
def test_labels_hold_and_every_value_is_traced(name):
    folder, labels = LABELLED[name]
    found = [json.loads(each.to_json()) for each in extractor.extract([folder])]
    assert misses(json.loads(labels.read_text("utf-8")), found) == []
    assert [fault for each in found for fault in untraced(each, folder)] == []


def test_the_committed_term_files_are_true_and_valid(corpus):
    made = {f"{each.id}.json": each.to_json() for each in extractor.extract([corpus])}
    committed = {path.name: path.read_text("utf-8") for path in (ROOT / "output/terms").glob("*.json")}
    assert made == committed, "run: bondterms extract corpus -o output"
    validator = jsonschema.Draft202012Validator(json.loads((ROOT / "docs/term-file.schema.json").read_text("utf-8")))
    for name, text in made.items():
        validator.validate(json.loads(text))
        assert extractor.load(ROOT / "output/terms" / name).to_json() == text


def test_the_order_of_inputs_changes_no_byte(corpus):
    paths = sorted(corpus.glob("*/*.txt"))
    forward, backward = ([each.to_json() for each in extractor.extract(order)] for order in (paths, paths[::-1]))
    assert forward == backward


def test_certificates_in_one_file_are_bonds_of_their_own_even_without_a_front_page(corpus):
    found = extractor.extract([corpus / "certificates"])
    assert [(each.terms.series, each.terms.quantity, each.terms.maturity.days) for each in found] == [
        ("БО-01", 2_000_000, 1092),
        ("БО-02", 4_000_000, 1820),
        ("БО-04", 5_000_000, 2548),
    ]
    assert len({each.terms.issuer.name for each in found}) == 1
    assert [[finding.code for finding in each.findings] for each in found] == [[], ["digits_words_mismatch"], []]
