"""The Python API."""

import datetime as dt
import gc
import pickle
from decimal import Decimal

import pytest

import extractor
from extractor import identify
from extractor.batch import bond_task
from tests.batch.filings import write_files
from tests.batch.running import ARCHIVE, FIRST, SECOND, THIRD
from tests.benchmarks import archive


@pytest.fixture
def source(tmp_path):
    return write_files(tmp_path / "in", ARCHIVE)


def test_it_gives_what_the_command_writes_and_leaves_no_trace(plain, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = sorted(tmp_path.rglob("*")), gc.get_threshold()
    term_files = extractor.extract(["in"])
    assert (sorted(tmp_path.rglob("*")), gc.get_threshold()) == before
    assert [term_file.id for term_file in term_files] == [FIRST.id, SECOND.id, THIRD.id]
    for term_file in term_files:
        assert isinstance(term_file, extractor.TermFile)
        assert term_file.to_json().encode() == plain.files[f"terms/{term_file.id}.json"]
        assert extractor.load(plain.output / "terms" / f"{term_file.id}.json") == term_file
    assert len(extractor.schedule(term_files[0], start="2013-04-01").coupons) == 20
    assert list(extractor.to_frames(term_files)["bonds"]["nominal"]) == [Decimal(1000)] * 3


def test_as_of(source):
    assert extractor.extract(source, as_of=dt.date(2014, 1, 1))[0].terms.maturity.days == 1092
    assert extractor.extract(source, as_of="01.01.2000") == []


def test_corrections_apply_and_an_orphan_warns(source, tmp_path):
    entries = [f"- {{bond: {bond}, pointer: /quantity, value: 77, reason: a misprint}}" for bond in (FIRST.id, "gone")]
    write_files(tmp_path, {"fixes.yaml": "\n".join(entries)})
    with pytest.warns(UserWarning, match="gone") as caught:
        assert extractor.extract(source, corrections=tmp_path / "fixes.yaml")[0].terms.quantity == 77
    assert caught[0].filename == __file__


def test_an_unreadable_file_raises_and_loses_nothing(source):
    write_files(source, {"cut.pdf": b"%PDF-1.4 and no more"})
    with pytest.raises(extractor.BondtermsError, match=r"^cut\.pdf: the PDF") as caught:
        extractor.extract(source)
    error = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(error, extractor.IncompleteError)
    assert [failure.name for failure in error.failures] == ["cut.pdf"]
    assert len(error.term_files) == 3


def test_a_fault_in_identifying_or_reconciling_fails_one_alone(source, monkeypatch):
    def mentions_in(filing, real=identify.mentions_in):
        found = real(filing)
        return 1 / 0 if any(mention.number == SECOND.id for mention in found) else found

    def reconcile(bond, as_of, grammar, real=bond_task.reconcile):
        return 1 / 0 if bond.id == THIRD.id else real(bond, as_of, grammar)

    monkeypatch.setattr(identify, "mentions_in", mentions_in)
    monkeypatch.setattr(bond_task, "reconcile", reconcile)
    with pytest.raises(extractor.IncompleteError) as caught:
        extractor.extract(source)
    assert [failure.name for failure in caught.value.failures] == ["b/second.txt", f"bond {THIRD.id}"]
    assert [term_file.id for term_file in caught.value.term_files] == [FIRST.id]


@pytest.mark.parametrize("call", [{"paths": "absent"}, {"as_of": "soon"}, {"grammars": "absent"}])
def test_a_wrong_call_names_its_cause(source, call):
    with pytest.raises(extractor.BondtermsError, match=next(iter(call.values()))):
        extractor.extract(**{"paths": source} | call)


def test_the_public_names():
    assert all(getattr(extractor, name) and name in dir(extractor) for name in extractor.__all__)
    assert not hasattr(extractor, "extrakt")


def test_the_benchmarks_archive_is_read_rightly(tmp_path):
    maturities = archive.generate(tmp_path, 8, 2000)
    term_files = extractor.extract(tmp_path)
    assert {term_file.id: term_file.terms.maturity.days for term_file in term_files} == maturities
    assert len({term_file.terms.issuer.name for term_file in term_files}) == 6
