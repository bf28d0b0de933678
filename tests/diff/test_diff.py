import json

import pytest

from extractor.cli import main
from extractor.diff.terms import differences
from extractor.model import Evidence, Terms
from tests.review.sample import ID, bond, periods

FIXED = {"type": "fixed", "percent": "9"}


@pytest.fixture
def diff(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def diff(old, new, *flags, paths=("A", "B")):
        for folder, term_files in (("A", old), ("B", new)):
            (tmp_path / folder / "terms").mkdir(parents=True, exist_ok=True)
            for term_file in term_files:
                (tmp_path / folder / "terms" / f"{term_file.id}.json").write_bytes(term_file.to_json().encode())
        code = main(["diff", *paths, *flags])
        return code, "".join(capsys.readouterr())

    return diff


def lines(old, new):
    found = differences(*(Terms.model_validate(terms).model_dump(mode="json") for terms in (old, new)))
    return [(each.change, each.coupons or each.field, each.old_text, each.new_text) for each in found]


def schedule(listed):
    return {"coupons": {"periods": listed}}


def test_two_files_differ_by_field_with_both_quotes(diff):
    old = bond(maturity={"days": 728}, nominal=None)
    old.evidence["/maturity"] = [Evidence(source=0, line=9, quote="в 728-й день", rule="maturity.offset")]
    del old.evidence["/nominal"]
    assert diff([old], [bond()], paths=(f"A/terms/{ID}.json", f"B/terms/{ID}.json")) == (
        1,
        f"""{ID}
  + /nominal: not stated → 1 000
      B «каждой облигации: 1 000 рублей» (decision.txt, line 2, nominal.stated) and 1 more
  ~ /maturity: day 728 → day 1456
      A «в 728-й день» (decision.txt, line 9, maturity.offset)
      B «в 1 456-й день» (amendment.pdf, page 2, maturity.offset)

Bonds: 0 added, 0 lost, 1 changed, 0 equal
Values: 1 gained, 0 lost, 1 changed
""",
    )


def test_moved_evidence_and_other_spellings_are_no_difference(diff):
    moved = bond(findings=[], maturity={"months": 60}, series="БO-01").model_copy(
        update={"evidence": {}, "history": []}
    )
    old = bond(maturity={"years": 5}, series="БО-01")
    assert diff([old, bond("same")], [moved, bond("same")]) == (0, "The terms are equal (2 bonds).\n")


def test_folders_give_bonds_added_and_lost_as_json(diff):
    code, output = diff([bond("gone"), bond()], [bond("new"), bond(series=None)], "--format", "json")
    report = json.loads(output)
    assert (code, report["equal"], report["added"], report["lost"]) == (1, False, ["new"], ["gone"])
    (difference,) = report["changed"][0]["differences"]
    assert [difference[key] for key in ("field", "change", "old", "new")] == ["/series", "lost", "01", None]
    quote = {"path": "decision.txt", "page": None, "line": 1, "quote": "серии 01", "rule": "sample"}
    assert difference["old_evidence"] == [quote]


def test_a_run_of_like_periods_is_one_line():
    assert lines(schedule(periods(6)), schedule(periods(20))) == [
        ("gained", (7, 20), "none", "day 1092 to day 3640, 182 days each, rate not yet set")
    ]
    assert lines(schedule(periods(4, 91)), schedule(periods(4, rate=FIXED))) == [
        ("changed", (1, 4), "day 0 to day 364, 91 days each", "day 0 to day 728, 182 days each"),
        ("gained", (1, 4), "not yet set", "9%"),
    ]


def test_an_odd_period_is_not_folded_away():
    odd = periods(7)
    odd[2]["rate"], odd[6]["end"] = FIXED, {"days": 1100}
    assert [line[1] for line in lines(schedule(odd), {})] == [(1, 2), (3, 3), (4, 6), (7, 7)]


def test_calendar_periods_fold_by_months():
    dates = ["2023-08-31", "2023-11-30", "2024-02-29", "2024-05-31", "2024-08-31"]
    listed = [{"number": n + 1, "start": {"date": dates[n]}, "end": {"date": dates[n + 1]}} for n in range(4)]
    assert lines({}, schedule(listed))[0][1:] == (
        (1, 4),
        "none",
        "2023-08-31 to 2024-08-31, 3 months each, rate not yet set",
    )


def test_periods_are_matched_by_number_and_a_repeated_one_counts():
    assert [line[:2] for line in lines(schedule(periods(5)[4:]), schedule(periods(5)))] == [("gained", (1, 4))]
    assert [line[:2] for line in lines(schedule(periods(1) * 2), schedule(periods(1)))] == [("lost", (1, 1))]


def test_lists_and_the_put_are_worded():
    new = {"put": {"window": {"working_days": 5}}, "amortisation": [{"at": {"days": 91}, "percent": "100"}]}
    assert lines({"guarantors": [{"name": "Опора", "inn": "1"}]}, new | {"guarantors": [{"name": "Опора"}]}) == [
        ("lost", "/guarantors/0/inn", "1", "not stated"),
        ("gained", "/amortisation", "none", "100% at day 91"),
        ("gained", "/put", "not stated", "window 5 working days"),
    ]


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_documents_text_cannot_command_the_terminal(diff, form):
    series = "\x1b[2J\x9b\n\u202e"
    _, output = diff([bond()], [bond(series=series)], "--format", form)
    assert not set(output) & set("\x1b\x9b\u202e")
    assert form == "text" or json.loads(output)["changed"][0]["differences"][0]["new"] == series


@pytest.mark.parametrize(
    ("paths", "cause"),
    [
        (("A", "absent"), "absent: no such file or folder"),
        (("A", "broken.json"), "not one of each"),
        (("broken.json", "broken.json"), "broken.json: not JSON"),
        (("A", "empty"), "empty: not an output folder"),
    ],
)
def test_what_cannot_be_compared_exits_with_2(diff, tmp_path, paths, cause):
    (tmp_path / "broken.json").write_text("{")
    (tmp_path / "empty").mkdir()
    code, output = diff([], [], paths=paths)
    assert code == 2 and cause in output
