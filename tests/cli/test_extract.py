"""`bondterms extract`: its outputs, messages and exit codes."""

import csv
import hashlib
import io
import json
import subprocess
import sys

import pytest

from extractor.batch import progress
from extractor.model import Finding, TermFile
from extractor.output import terminal
from extractor.output.overview import overview_of
from extractor.output.run_report import BondOutcome, InputOutcome, RunReport
from tests.batch.filings import write_files
from tests.batch.running import ARCHIVE, FIRST, SECOND, THIRD, extract, inputs_of, outputs, term_file

IDS = [FIRST.id, SECOND.id, THIRD.id]


def corrections(folder, *entries):
    lines = [f"- {{bond: {bond}, pointer: {at}, value: {value}, reason: a misprint}}" for bond, at, value in entries]
    return write_files(folder, {"fixes.yaml": "\n".join(lines)}) / "fixes.yaml"


def test_the_files_written(plain):
    per_bond = [name for bond in IDS for name in (f"terms/{bond}.json", f"review/{bond}.html")]
    assert set(plain.files) == {"run.json", "summary.csv", "review/index.html", *per_bond}
    assert term_file(plain.output, FIRST)["terms"]["maturity"] == {"days": 3640}
    assert term_file(plain.output, THIRD)["sources"][0]["path"] == "c/pack.zip!/third.txt"
    rows = csv.DictReader(io.StringIO(plain.files["summary.csv"].decode("utf-8-sig")))
    verdicts = {issue.id: term_file(plain.output, issue)["verdict"] for issue in (FIRST, SECOND, THIRD)}
    assert [(row["id"], row["verdict"]) for row in rows] == list(verdicts.items())
    # No value rests on this line, so only the filing's own text can have brought it.
    assert "Порядок и условия погашения" in plain.files[f"review/{SECOND.id}.html"].decode()


def test_run_json_gives_each_inputs_outcome(plain):
    inputs = inputs_of(plain.output)
    assert {path: (entry["outcome"], entry["bonds"]) for path, entry in inputs.items()} == {
        "a/decision.txt": ("read", [FIRST.id]),
        "b/amendment.txt": ("read", [FIRST.id]),
        "b/second.txt": ("read", [SECOND.id]),
        "c/pack.zip!/third.bin": ("skipped", []),
        "c/pack.zip!/third.txt": ("read", [THIRD.id]),
        "english.txt": ("no_bond", []),
        "programme.txt": ("no_bond", []),
        "recipe.txt": ("no_bond", []),
    }
    assert inputs["a/decision.txt"]["sha256"] == hashlib.sha256(FIRST.decision().encode()).hexdigest()


def test_what_is_printed(plain):
    out, err = plain.done.out, plain.done.err
    assert "    maturity: 1092 → 3640 days\n    coupons count: 6 → 20\n" in out
    assert "Inputs: 4 read, 3 with no bond, 1 skipped\n" in out
    assert out.splitlines()[0].endswith("verdict  support") and "\nVerdicts: " in out
    assert out.splitlines()[-1].startswith("Review: ") and out.endswith("index.html\n")
    assert "english.txt: no term file: not a bond filing" in err
    assert "programme.txt: no term file: it is about a programme" in err


def test_the_same_bytes_from_two_workers_in_another_order_and_folder(plain, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    for part, names in (("x", list(ARCHIVE)[:1]), ("y", list(ARCHIVE)[1:])):
        write_files(tmp_path / part, {name: ARCHIVE[name] for name in names})
    assert extract("y", "x", "--jobs", 2, "--no-cache").code == 0
    assert outputs(tmp_path / "output") == plain.files
    assert not (tmp_path / "output" / ".cache").exists()


def test_an_unreadable_file_exits_with_1_and_the_rest_are_written(plain):
    write_files(plain.source, {"empty.txt": "", "noise.pdf": bytes(range(256)), "noise.dat": bytes(range(256))})
    done = extract(plain.source, "-o", plain.output)
    assert done.code == 1 and "3 term files" in done.out
    for line in ("empty.txt: the file is empty", "noise.pdf: not a document", "noise.dat: skipped: not a document"):
        assert f"bondterms: {line}" in done.err
    assert "empty.txt" in (plain.output / "review/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["absent.txt"], "no such file or folder: absent.txt"),
        (["--jobs", "0"], "not a whole number above zero"),
        (["--time-limit", "nan"], "not a number of seconds"),
        (["--as-of", "2014-02-30"], "--as-of: '2014-02-30' is not a date"),
        (["--grammars", "absent"], "absent: not a folder"),
        (["--corrections", "absent.yaml"], "absent.yaml"),
        (["--scheduler", ""], "the address is empty"),
        (["-o", ""], "the path is empty"),
        (["-o", "in/recipe.txt"], "cannot be the output folder: it is not a folder"),
    ],
)
def test_a_wrong_call_exits_with_2_and_writes_nothing(tmp_path, monkeypatch, flags, words):
    monkeypatch.chdir(write_files(tmp_path, {"in/recipe.txt": "щи"}))
    done = extract("in", *flags)
    assert done.code == 2 and words in done.err
    assert [path.name for path in tmp_path.iterdir()] == ["in"]


def test_a_faulty_rule_is_a_wrong_call(plain, tmp_path):
    write_files(tmp_path, {"rules/own.yaml": "rules: [{id: own.broken, pattern: '(', sets: {/secured: true}}]"})
    done = extract(plain.source, "-o", plain.output, "--grammars", tmp_path / "rules", "--jobs", 1)
    assert done.code == 2 and "own.yaml" in done.err and "own.broken" in done.err
    assert outputs(plain.output) == plain.files


def test_corrections_and_strict(plain, tmp_path):
    fixes = corrections(tmp_path, (SECOND.id, "/total_nominal", 5), ("gone", "/quantity", 1))
    arguments = (plain.source, "-o", plain.output, "--corrections", fixes)
    done = extract(*arguments)
    assert done.code == 0 and "total_mismatch" in done.out and "gone is not in this run" in done.err
    assert extract(*arguments, "--strict").code == 1
    assert term_file(plain.output, SECOND)["terms"]["total_nominal"] == "5"
    assert "gone" in json.loads((plain.output / "run.json").read_bytes())["findings"][0]["message"]
    for page in ("index", FIRST.id):
        assert b"a misprint" in (plain.output / "review" / f"{page}.html").read_bytes()
    assert extract(plain.source, "-o", plain.output, "--strict").code == 0
    assert outputs(plain.output) == plain.files


def test_require_ready(tmp_path):
    def required(name, files):
        write_files(tmp_path / name, files)
        return extract(tmp_path / name, "-o", tmp_path / f"{name}-out", "--jobs", 1, "--require", "ready")

    assert required("whole", {"a.txt": FIRST.decision()}).code == 0
    baseless = required("baseless", {"a.txt": FIRST.decision(), "b.txt": SECOND.amendment()})
    assert baseless.code == 1 and "1 of 2 bonds not ready" in baseless.err
    empty = required("empty", {"a.txt": "Nothing about a bond."})
    assert empty.code == 1 and "no bond was found" in empty.err


def test_as_of_tables_and_no_review_from_a_shared_cache(plain, tmp_path):
    output = tmp_path / "then"
    flags = ("--as-of", "01.01.2014", "--tables", "csv", "--no-review", "--cache-dir", plain.output / ".cache")
    done = extract(plain.source, "-o", output, *flags)
    assert "(7 files from the cache)" in done.out and "Review" not in done.out
    assert term_file(output, FIRST)["terms"]["maturity"] == {"days": 1092}
    assert {path.name for path in output.glob("[!.]*")} == {
        *("terms", "run.json", "summary.csv", "bonds.csv", "periods.csv", "changes.csv", "findings.csv"),
        *("purchases.csv", "missed_payments.csv", "covenants.csv", "what-changed.json"),
    }


def test_tables_that_do_not_fit_fail_alone(plain, monkeypatch):
    monkeypatch.setattr("extractor.output.spreadsheets._SHEET_ROWS", 10)
    done = extract(plain.source, "-o", plain.output, "--tables", "xlsx")
    (error,) = json.loads((plain.output / "run.json").read_bytes())["errors"]
    assert done.code == 1 and "use csv or parquet" in error and error in done.err


def test_term_files_of_an_earlier_run_are_kept_and_named(plain):
    done = extract(plain.source, "-o", plain.output, "--as-of", "2000-01-01")
    assert done.code == 0 and "0 term files" in done.out
    assert f"also holds 3 files not of this run, left as is: {FIRST.id}.json" in done.err
    assert "no filing in force on the --as-of date" in inputs_of(plain.output)["b/second.txt"]["message"]
    assert outputs(plain.output).keys() == plain.files.keys()


@pytest.mark.parametrize("inside", ["a/out", "."])
def test_outputs_are_not_read_as_inputs(plain, inside):
    (plain.source / inside).mkdir(exist_ok=True)
    for path in plain.output.iterdir():
        path.rename(plain.source / inside / path.name)
    extract(plain.source, "-o", plain.source / inside)
    assert (plain.source / inside / "run.json").read_bytes() == plain.files["run.json"]


def test_help_and_a_cached_run_load_nothing_heavy(plain):
    script = """
import contextlib, subprocess, sys
from extractor.cli import main
subprocess.Popen = None
with contextlib.suppress(SystemExit):
    main(["extract", "--help"])
assert not {"spacy", "pandas", "pydantic"} & set(sys.modules)
assert main(["extract", *sys.argv[1:]]) == 0
assert not {"spacy", "pandas", "distributed"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script, plain.source, "-o", plain.output], check=True, capture_output=True)


def test_the_terminal_stays_short_and_prints_text_as_text(plain, capsys):
    nasty = "\x1b[2J[bold]Омут[/bold]\u202e\n"
    bond = TermFile.model_validate(term_file(plain.output, FIRST))
    bonds = [BondOutcome(f"calm-{number}", ["file"], None, overview_of(bond)) for number in range(3000)]
    bond.terms.issuer.short_name = bond.terms.series = nasty
    bond.findings = [Finding(code="conflict", severity="error", message=nasty)]
    bonds.append(BondOutcome("worst", ["file"], None, overview_of(bond)))
    failed = [InputOutcome(f"{nasty}{number}", None, "failed", nasty, []) for number in range(3000)]
    report = RunReport("1", None, failed, bonds, [], 0, [])
    table = terminal.bond_table(report)
    for line in terminal.notices(report, plain.output):
        progress.tell(line)
    lines = table + capsys.readouterr().err.splitlines()
    assert table[1].startswith("worst") and "[bold]Омут" in table[1]
    assert "and 2981 more bonds: see summary.csv" in table
    assert len(lines) < 100 and all(line.isprintable() for line in lines)


@pytest.mark.parametrize("is_terminal", [False, True])
def test_progress_gives_the_rate_and_the_time_left(monkeypatch, is_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr("sys.stderr", stream)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "_LINE_SECONDS", 0)
    with progress.stage("reading", "files", [5, 3, 2]) as advance:
        advance(5)
    shown = stream.getvalue()
    assert "1 of 3 files" in shown and " a second, 0:00:0" in shown
    assert ("\x1b[" in shown) == is_terminal
