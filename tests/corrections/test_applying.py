import pytest

from extractor.corrections import load_corrections
from extractor.corrections.entry import terms_fingerprint
from extractor.model import TermFile
from extractor.model.pointers import undone
from tests.review.sample import ID, bond, periods


@pytest.fixture
def apply(tmp_path):
    """Each call is a new run. An entry is the inside of a YAML mapping, less its bond and reason."""

    def apply(term_file, *entries, tick=None):
        listed = ", ".join(f"{{bond: {ID}, reason: seen on paper, {entry}}}" for entry in entries)
        text = f"version: 1\ncorrections: [{listed}]\n" + (f"checked: {{{ID}: {tick}}}" if tick else "")
        (tmp_path / "fix.yaml").write_text(text, encoding="utf-8")
        corrected = load_corrections(tmp_path / "fix.yaml").apply(term_file)
        return TermFile.model_validate_json(corrected.to_json())

    return apply


def found(term_file):
    return [(finding.severity, finding.code, finding.field) for finding in term_file.findings]


def plain(term_file):
    return term_file.terms.model_dump(mode="json")


def test_a_correction_shows_in_terms_history_and_evidence(apply):
    extracted = bond()
    corrected = apply(extracted, "pointer: /series, value: 02")
    assert extracted == bond()
    assert corrected.terms.series == "02"
    assert corrected.history[-1].model_dump(exclude_none=True) == {
        "kind": "correction",
        "changes": [{"field": "/series", "old": "01", "new": "02", "reason": "seen on paper"}],
    }
    cited = [(item.source, item.origin, item.quote) for item in corrected.evidence["/series"]]
    assert cited == [(None, "corrected", "seen on paper"), (0, None, "серии 01")]


def test_it_goes_through_the_cross_checks_and_settles_doubts(apply):
    quantity = "pointer: /quantity, value: 300000"
    stated = bond()
    stated.evidence["/total_nominal"][0].origin = None
    corrected = apply(stated, quantity)
    assert found(corrected) == [
        ("error", "total_mismatch", "/total_nominal"),
        ("info", "digits_words_mismatch", "/quantity"),
    ]
    assert corrected.findings[0].evidence

    faulty = bond(findings=corrected.findings[:1], quantity=300_000)
    assert found(apply(faulty, "pointer: /total_nominal, value: 300000000")) == []
    assert found(apply(bond(findings=[]), "pointer: /issuer/inn, value: 123")) == [
        ("error", "bad_identifier", "/issuer/inn")
    ]


def test_a_computed_total_follows_its_factors_unless_it_is_corrected_too(apply):
    nominal = "pointer: /nominal, value: 500.5"
    followed = apply(bond(findings=[]), nominal)
    assert (followed.terms.total_nominal, followed.findings) == (100_100_000, [])
    assert apply(bond(), nominal, "pointer: /total_nominal, value: 7").terms.total_nominal == 7


def test_supplied_values_can_be_undone_from_history(apply):
    corrected = apply(
        bond(),
        "pointer: /guarantors/1/name, value: Вторая",
        "pointer: /guarantors/0/name, value: Первая",
        "pointer: /put/window, value: {days: 5}",
        "pointer: /maturity/days, value: 1500",
        "pointer: /coupons/periods/0/amount, value: 57.34",
    )
    assert [guarantor.name for guarantor in corrected.terms.guarantors] == ["Первая", "Вторая"]
    changes = corrected.history[-1].changes
    fields = ["/coupons/periods/0/amount", "/guarantors/0", "/guarantors/1", "/maturity", "/put"]
    assert [change.field for change in changes] == fields
    assert terms_fingerprint(undone(plain(corrected), changes)) == terms_fingerprint(plain(bond()))


def test_a_replaced_list_keeps_no_evidence_for_values_that_are_gone(apply):
    corrected = apply(bond(), "pointer: /coupons/periods, value: [{number: 1}]")
    assert "/coupons/periods/0/rate" not in corrected.evidence


def test_rates_that_wait_for_a_corrected_one_follow_it(apply):
    schedule = periods(8, rate={"type": "same_as", "coupon": 1})
    schedule[0]["rate"] = {"type": "unset"}
    corrected = apply(
        bond(coupons={"periods": schedule}), "pointer: /coupons/periods/0/rate, value: {type: fixed, percent: 9}"
    )
    assert {period.rate.percent for period in corrected.terms.coupons.periods} == {9}


@pytest.mark.parametrize(
    "entry", ["pointer: /coupons/periods/30/amount, value: 5", "pointer: /maturity/years, value: 5"]
)
def test_one_that_no_longer_fits_is_an_error_and_changes_nothing(apply, entry):
    corrected = apply(bond(findings=[]), entry)
    assert corrected.terms == bond().terms
    assert [(finding.severity, finding.code) for finding in corrected.findings] == [("error", "correction_stale")]


def test_a_change_beneath_it_is_reported_and_it_still_stands(apply):
    corrected = apply(bond(findings=[]), "pointer: /series, value: 02, was: 05")
    assert (corrected.terms.series, found(corrected)) == ("02", [("warning", "correction_stale", "/series")])
    assert "from 05 to 01" in corrected.findings[0].message
    assert found(apply(bond(findings=[]), "pointer: /series, value: 02, was: null")) == found(corrected)


def test_a_change_beneath_a_hand_written_one_is_reported_until_confirmed(apply):
    entry = "pointer: /series, value: 02"
    assert apply(bond(findings=[]), entry).findings == apply(bond(findings=[]), entry).findings == []
    for _ in range(2):
        (finding,) = apply(bond(findings=[], series="05"), entry).findings
        assert "from 01 to 05" in finding.message and 'was: "05"' in finding.message
    assert apply(bond(findings=[], series="05"), entry + ', was: "05"').findings == []


def test_it_applies_where_nothing_can_be_remembered(apply, tmp_path):
    (tmp_path / "fix.yaml.seen").mkdir()
    assert apply(bond(), "pointer: /series, value: 02").terms.series == "02"


def test_one_that_the_rules_caught_up_with_can_be_removed(apply):
    corrected = apply(bond(findings=[]), "pointer: /series, value: 01, was: 05")
    assert found(corrected) == [("info", "correction_stale", "/series")]
    assert corrected.history == bond().history


def test_a_tick_lapses_with_the_terms_but_not_with_the_evidence(apply):
    tick = terms_fingerprint(plain(bond()))
    assert apply(bond().model_copy(update={"evidence": {}}), tick=tick).checked
    for lapsed in (
        apply(bond(findings=[], series="05"), tick=tick),
        apply(bond(findings=[], put={}), tick=tick),
        apply(bond(findings=[]), "pointer: /series, value: 05", tick=tick),
    ):
        assert (lapsed.checked, found(lapsed)) == (None, [("warning", "correction_stale", None)])


def test_a_stored_tick_keeps_its_meaning():
    assert (
        terms_fingerprint({"series": "БО-01", "secured": False, "isin": None, "maturity": {"days": 7}})
        == "3003b6022f66233a"
    )
