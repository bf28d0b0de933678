import json

import pytest

from extractor.batch import summaries
from tests.batch.filings import Issue, write_files
from tests.batch.running import FIRST, SECOND, THIRD, extract, outputs

NOTHING = {"new": [], "gone": [], "changed": []}


def rerun(run):
    done = extract(run.source, "-o", run.output, "--jobs", 1)
    return done.out, json.loads((run.output / "what-changed.json").read_bytes())


def maturity_of(changes, issue):
    (bond,) = [bond for bond in changes["changed"] if bond["id"] == issue.id]
    return next(term for term in bond["terms"] if term["field"] == "/maturity")


def test_a_first_run_and_unchanged_input_give_no_change(plain):
    assert json.loads((plain.output / "what-changed.json").read_bytes()) == NOTHING
    assert "Since the last run" not in plain.done.out
    out, changes = rerun(plain)
    assert changes == NOTHING and "Since the last run: no change\n" in out


def test_a_rerun_names_new_bonds_and_the_filing_that_moved_a_term(plain, tmp_path):
    write_files(plain.source, {"d/longer.txt": SECOND.amendment(), "d/fourth.txt": Issue(3).decision()})
    (plain.source / "b/amendment.txt").unlink()
    (plain.source / "c/pack.zip").unlink()
    out, changes = rerun(plain)
    assert (changes["new"], changes["gone"]) == ([Issue(3).id], [THIRD.id])
    moved, restored = maturity_of(changes, SECOND), maturity_of(changes, FIRST)
    assert (moved["old"], moved["new"]) == ({"days": SECOND.days}, {"days": SECOND.amended_days})
    assert (moved["filings"], moved["withdrawn_filings"]) == (["d/longer.txt"], [])
    assert (restored["filings"], restored["withdrawn_filings"]) == ([], ["b/amendment.txt"])
    assert "Since the last run: 1 new, 2 changed, 1 gone" in out
    assert f"/maturity: day {SECOND.days} → day {SECOND.amended_days} (by d/longer.txt)\n" in out
    assert rerun(plain)[1] == NOTHING

    extract(plain.source, "-o", tmp_path / "fresh", "--jobs", 1, "--cache-dir", plain.output / ".cache")
    assert outputs(tmp_path / "fresh").items() <= outputs(plain.output).items()


def test_a_run_that_was_cut_short_loses_no_change(plain, monkeypatch):
    write_files(plain.source, {"d/longer.txt": SECOND.amendment()})
    with monkeypatch.context() as patch:
        patch.setattr(summaries, "summary_csv", lambda rows: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            rerun(plain)
    assert maturity_of(rerun(plain)[1], SECOND)["filings"] == ["d/longer.txt"]
