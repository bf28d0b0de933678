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
STILL_FAILING = {
    "1214-summary-floating-euribor": "an unnumbered label on a line of its own does not end the section above it",
    "510-concession-cpi-2014": "the holders' right stands in a verb that no rule knows",
    "2001-malt-guaranteed-put-2007": "a form's amount «за каждый период» finds no coupons",
    "2002-heat-refinancing-amended-2009": "a notice that works a rate out from its index is read as a formula",
    "2004-toll-road-cpi-instalments-2015": "a notice that works a rate out from its index is read as a formula",
    "2005-grain-programme-put-purchase-2016": "a form's amount «по каждому купону» finds no coupons",
    "2007-cardboard-call-exercised-2020": "a redemption that cites the issuer's right gets no date",
    "2008-warehouses-commercial-dated-2021": "a restated table loses its amounts, and the old put date stays",
    "2010-fluorite-yuan-long-first-2022": "ordinals with no noun after them name no coupons",
    "2102-leasing-monthly-amortising-surety": "the list of covenants differs from the label",
    "2103-high-yield-step-down-called": "a redemption that cites the issuer's right gets no date",
    "2106-bank-subordinated-amended": "a call date stays, under a finding, when its paragraph is restated unquoted",
    "2110-region-floater-with-cap": "a part of the floating rate is not read",
}


def _trial(name):
    reason = STILL_FAILING.get(name)
    return pytest.param(name, marks=[pytest.mark.xfail(reason=reason, strict=True)] if reason else [])


@pytest.mark.parametrize("name", map(_trial, LABELLED))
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
