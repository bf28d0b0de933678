import shutil

import pytest

from extractor.corrections import load_corrections
from extractor.review import bond_page, index_page, index_row, page_name
from tests.review.sample import excerpts

# Chromium's own traffic, which is none of a page's doing.
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="package")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        pytest.skip("chromium is not on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def page(browser):
    """A tab. Its test fails on any console error, pop-up dialog or request that is not for a page on disk."""
    context = browser.new_context(viewport={"width": 1440, "height": 900}, offline=True)
    context.set_default_timeout(15_000)
    faults = []
    context.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    context.on("request", lambda r: (r.url.startswith("file:") and r.is_navigation_request()) or faults.append(r.url))
    yield context.new_page()
    context.close()
    assert faults == []


@pytest.fixture
def publish(tmp_path):
    """Write review pages as a run does. Gives the term files, corrected if a file of corrections is named."""

    def publish(*term_files, corrections=None, texts=None, files=(), notes=()):
        carried = None
        if corrections:
            loaded = load_corrections(corrections)
            term_files, carried = [loaded.apply(term_file) for term_file in term_files], loaded.to_json()
        for term_file in term_files:
            content = bond_page(term_file, excerpts() if texts is None else texts, corrections=carried)
            (tmp_path / page_name(term_file.id)).write_bytes(content)
        rows = map(index_row, term_files)
        (tmp_path / "index.html").write_bytes(index_page(rows, files, notes, corrections=carried))
        return term_files

    return publish


@pytest.fixture
def visit(page, tmp_path):
    """Open a bond's page, or the index."""
    return lambda bond_id=None: page.goto((tmp_path / (page_name(bond_id) if bond_id else "index.html")).as_uri())
