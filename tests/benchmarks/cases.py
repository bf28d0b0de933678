"""The benchmarks. Each gives rows of the table, and checks that the work it timed was done rightly."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import extractor
from tests.batch.filings import Issue, write_files
from tests.benchmarks import archive
from tests.benchmarks.amendments import write_chain
from tests.benchmarks.measure import Cost, best_of, command, forget_memos

SHARED = Path(__file__).resolve().parents[3] / "shared"
_REAL = [
    SHARED / "cases" / name / "input" for name in ("rosneft-certificates", "rosbank-bso-09", "bashneft-bo-04-amendment")
]
_PDFS = [SHARED / "formats" / f"{name}-pdf" / "input" / f"{name}.pdf" for name in ("rosbank", "bashneft")]
_MOST_MB = 600
_SCANNED_PAGES = 6


class Row(NamedTuple):
    work: str
    measured: str
    baseline: str
    figure: float
    # Such as ("≤", 0.5); None for a figure that is only reported.
    target: tuple[str, float] | None

    @property
    def holds(self) -> bool:
        sign, bound = self.target or ("≤", self.figure)
        return self.figure <= bound if sign == "≤" else self.figure >= bound


def _ratio(work: str, seconds: float, baseline: str, baseline_seconds: float, most: float) -> Row:
    return Row(
        work, f"{seconds:.2f} s", f"{baseline}: {baseline_seconds:.2f} s", seconds / baseline_seconds, ("≤", most)
    )


def _memory(work: str, *costs: Cost) -> Row:
    largest = max(cost.largest_mb for cost in costs)
    return Row(f"{work}: largest process, MB", "", "", largest, ("≤", _MOST_MB))


def _extract_archive(folder: Path, files: int, characters: int, *flags: str) -> Cost:
    source, output = folder / f"{files}-of-{characters}", folder / "output"
    shutil.rmtree(output, ignore_errors=True)
    maturities = archive.generate(source, files, characters)
    cost = command(source, "-o", output, *flags)
    found = {path.stem: json.loads(path.read_bytes())["terms"]["maturity"] for path in (output / "terms").iterdir()}
    assert found == {bond: {"days": days} for bond, days in maturities.items()}, "the archive was misread"
    return cost


def text(folder: Path) -> Iterator[Row]:
    import spacy

    assert len(extractor.extract(_REAL)) == 16
    texts = [path.read_text(encoding="utf-8") for case in _REAL for path in case.iterdir()]
    # A new tokenizer each time, since it too keeps a memo.
    tokenizers = [spacy.blank("ru").tokenizer for _ in range(7)]
    ours = theirs = float("inf")
    # By turns, so that a slow spell of the machine falls on both.
    while tokenizers:
        ours = min(ours, best_of(1, lambda: extractor.extract(_REAL), forget_memos))
        theirs = min(theirs, best_of(1, lambda: list(map(tokenizers.pop(), texts))))
    yield _ratio("three real filings, one core", ours, "spaCy's tokenizer", theirs, 0.5)


def amended(folder: Path) -> Iterator[Row]:
    decision = SHARED / "cases/rosbank-bso-09/input/decision.txt"
    (alone,) = extractor.extract([decision])
    quantity = write_chain(folder / "chain", decision.read_text(encoding="utf-8"), alone.terms, 20)
    (found,) = extractor.extract([decision, folder / "chain"])
    assert (found.terms.quantity, len(found.history)) == (quantity, 20), "the amendments were misapplied"
    assert not [each for each in found.findings if each.message.startswith("this edit")], "an edit was not placed"
    ours = best_of(3, lambda: extractor.extract([decision, folder / "chain"]), forget_memos)
    theirs = best_of(3, lambda: extractor.extract([decision]), forget_memos)
    yield _ratio("a real decision with 20 amendments", ours, "the decision alone", theirs, 3)


def pdf(folder: Path) -> Iterator[Row]:
    import pdfplumber

    def plumb() -> None:
        for path in _PDFS:
            with pdfplumber.open(path) as document:
                for page in document.pages:
                    page.extract_text()
                    page.close()

    assert len(extractor.extract(_PDFS)) == 2
    ours = best_of(3, lambda: extractor.extract(_PDFS), forget_memos)
    yield _ratio("two real PDF files, one core", ours, "pdfplumber's extract_text", best_of(1, plumb), 0.1)


def scan(folder: Path) -> Iterator[Row]:
    """Pages of a real filing as pictures, less the time that the command takes for one line of text."""
    import pypdfium2

    document = pypdfium2.PdfDocument(_PDFS[0])
    first, *rest = (document[page].render(scale=300 / 72, grayscale=True).to_pil() for page in range(_SCANNED_PAGES))
    first.save(folder / "scan.tiff", save_all=True, append_images=rest, dpi=(300, 300), compression="tiff_lzw")
    write_files(folder, {"line.txt": "Строка"})
    scanned, idle = (
        command(folder / name, "-o", folder / "output", "--no-cache") for name in ("scan.tiff", "line.txt")
    )
    seconds = scanned.seconds - idle.seconds
    yield Row(
        f"{_SCANNED_PAGES} scanned pages, one core: seconds a page",
        f"{seconds:.2f} s",
        "",
        seconds / _SCANNED_PAGES,
        None,
    )


def start(folder: Path) -> Iterator[Row]:
    cost = min(command(*_REAL, "-o", folder / f"output-{repeat}") for repeat in range(3))
    yield Row("three real filings, whole command: seconds", "", "", cost.seconds, ("≤", 5))
    yield Row("the same: all processes together, MB", "", "", cost.total_mb, ("≤", 500))


def jobs(folder: Path) -> Iterator[Row]:
    for size, characters, target in (("long", archive.LONG, ("≥", 1.7)), ("short", archive.SHORT, None)):
        one, two = (_extract_archive(folder, 200, characters, "--no-cache", "--jobs", count).seconds for count in "12")
        yield Row(f"200 {size} files, --jobs 2: speed-up", f"{two:.2f} s", f"--jobs 1: {one:.2f} s", one / two, target)


def rerun(folder: Path) -> Iterator[Row]:
    first = _extract_archive(folder, 1000, archive.SHORT)
    again = command(folder / f"1000-of-{archive.SHORT}", "-o", folder / "output")
    yield _ratio("unchanged re-run of 1,000 short files", again.seconds, "first run", first.seconds, 0.1)


def many(folder: Path) -> Iterator[Row]:
    small, large = (_extract_archive(folder, files, archive.SHORT, "--no-cache") for files in (200, 2000))
    yield _ratio("2,000 short files", large.seconds, "200 files", small.seconds, 11)
    yield _memory("2,000 short files", large)


def long(folder: Path) -> Iterator[Row]:
    """Start-up would flatter the ratio, so time is taken in this process, and memory from the whole command."""
    sizes = {"once.txt": 500_000, "tenfold.txt": 5_000_000}
    write_files(folder, {name: archive.decision(Issue(1), size) for name, size in sizes.items()})
    extractor.extract(folder / "once.txt")
    once, tenfold = (best_of(2, lambda name=name: extractor.extract(folder / name), forget_memos) for name in sizes)
    yield _ratio("one file of 5,000,000 characters", tenfold, "500,000", once, 11)
    yield _memory("that file", command(folder / "tenfold.txt", "-o", folder / "output", "--no-cache"))


NEED_REAL_FILINGS = (text, amended, pdf, scan, start)
BENCHMARKS = {case.__name__: case for case in (*NEED_REAL_FILINGS, jobs, rerun, many, long)}
