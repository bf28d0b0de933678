"""What users keep from each release goes on working: term files, table columns, their own rules and sign-offs."""

import csv
import json

import pytest

import extractor
from extractor.corrections import load_corrections
from extractor.model import Terms
from tests.support import leaves

RELEASES = ["2c8bc95"]


@pytest.fixture(scope="module", params=RELEASES)
def release(request, shared):
    return shared / "released" / request.param


def stored(release):
    paths = sorted((release / "terms").glob("*.json"))
    assert paths
    return paths


def test_every_release_is_tested(shared):
    assert sorted(folder.name for folder in (shared / "released").iterdir()) == sorted(RELEASES)


def test_its_term_files_open_whole(release):
    for path in stored(release):
        assert leaves(json.loads(extractor.load(path).to_json())) == leaves(json.loads(path.read_bytes()))


def test_its_table_columns_keep_their_places(release):
    frames = extractor.to_frames(map(extractor.load, stored(release)))
    with (release / "columns.csv").open(encoding="utf-8", newline="") as file:
        for table, *columns in csv.reader(file):
            assert list(frames[table].columns)[: len(columns)] == columns


def test_its_users_rules_work(release):
    (term_file,) = extractor.extract(release / "own-wording", grammars=release / "grammars")
    assert term_file.terms.maturity.days == 1456
    assert "own.settled" in [item.rule for item in term_file.evidence["/maturity"]]


def test_its_corrections_apply_whole_and_its_sign_offs_hold(release):
    term_files = extractor.extract(release / "filings", corrections=release / "corrections.yaml")
    assert {each.id: each.checked for each in term_files} == {path.stem: True for path in stored(release)}
    assert [finding for each in term_files for finding in each.findings if finding.code == "correction_stale"] == []
    (corrected,) = [each for each in term_files if each.id == "4B02-04-71530-H"]
    assert str(corrected.terms.coupons.periods[0].rate.percent) == "12.5"


class LaterTerms(Terms):
    """Terms as some later release may have them."""

    exchange_ticker: str | None = None


def test_a_sign_off_outlives_a_new_field_but_not_a_change_of_an_old_one(release):
    corrections = load_corrections(release / "corrections.yaml")
    term_file = extractor.load(release / "terms" / "4-02-36587-R.json")
    later = LaterTerms(**dict(term_file.terms), exchange_ticker="ПРИМЕР2")
    assert corrections.apply(term_file.model_copy(update={"terms": later})).checked
    changed = term_file.terms.model_copy(update={"series": "03"})
    assert not corrections.apply(term_file.model_copy(update={"terms": changed})).checked
