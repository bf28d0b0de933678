"""Time the review pages of an output folder in Chromium: `python -m tests.review.measure DIR`. It is not a test."""

import shutil
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from playwright.sync_api import sync_playwright

from extractor.model.storage import load
from extractor.review import index_page, index_row
from tests.review.conftest import QUIET

RUNS = 7
BONDS = 10_000
# Milliseconds until the frame after an action is drawn, counted from `since`.
TIMED = (
    "async () => {{ const t = {since}; {action}; await new Promise(r => requestAnimationFrame(() => setTimeout(r))); "
)
TIMED += "return performance.now() - t }}"
BOND_STEPS = {
    "open, to the last period's highlight": """$$('td.end .value, [data-pointer="/maturity"]').at(-1).click()""",
    "choose another value": """$('[data-pointer="/nominal"]').click()""",
}
INDEX_STEPS = {
    "open": "",
    "sort by issuer": "$('[data-sort=issuer]').click()",
    "first search": "$('#search').value = 'бо-04'; $('#search').oninput()",
}


def measure(browser, path, steps):
    times = defaultdict(list)
    for _ in range(RUNS):
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(path.resolve().as_uri())
        for number, (name, action) in enumerate(steps.items()):
            times[name].append(page.evaluate(TIMED.format(since="performance.now()" if number else 0, action=action)))
        page.close()
    print(f"{path.name}, {path.stat().st_size / 1e6:.1f} MB")
    for name, taken in times.items():
        print(f"  {name}: median {statistics.median(taken):.0f} ms, worst {max(taken):.0f} ms")


def main(folder):
    rows = [index_row(load(path)) for path in sorted((folder / "terms").glob("*.json"))]
    many = [rows[number % len(rows)] | {"id": f"bond-{number}"} for number in range(BONDS)]
    started = time.perf_counter()
    index = index_page(many, [], [])
    print(f"writing the index of {BONDS} bonds: {time.perf_counter() - started:.2f} s")
    largest = max((folder / "review" / row["page"] for row in rows), key=lambda path: path.stat().st_size)
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        measure(browser, largest, BOND_STEPS)
        (Path(scratch) / "index.html").write_bytes(index)
        measure(browser, Path(scratch) / "index.html", INDEX_STEPS)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
