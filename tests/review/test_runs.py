"""The pages that `bondterms extract` writes, from a filing to a corrected term file."""

import subprocess
import sys

import pytest
from lxml import html

from extractor.model.storage import load
from extractor.review import page_name
from tests.conftest import ROOT
from tests.review.actions import correct, download, expect, expect_highlight, value

ID = "4B02-01-90417-K"
DECISION = """\
РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ

Акционерное общество «Заозёрный элеватор»

биржевые облигации документарные процентные неконвертируемые на предъявителя серии БО-01

Идентификационный номер 4B02-01-90417-K

1. Вид, категория (тип) ценных бумаг: биржевые облигации на предъявителя.

4. Номинальная стоимость каждой ценной бумаги выпуска: 1 000 (Одна тысяча) рублей.

5. Количество ценных бумаг выпуска: 200 000 (Триста тысяч) штук.

9.2. Порядок и условия погашения облигаций

Биржевые облигации погашаются в 728-й (Семьсот двадцать восьмой) день с даты начала размещения.
"""


def extract(*arguments):
    command = [sys.executable, "-m", "extractor", "extract", "-j1", *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr


def test_a_finding_is_followed_corrected_and_applied_by_the_next_run(page, tmp_path):
    filing, output = tmp_path / "decision.txt", tmp_path / "out"
    filing.write_text(DECISION, encoding="utf-8")
    extract(filing, "-o", output)
    page.goto((output / "review" / "index.html").as_uri())
    page.click("a.bond")
    page.locator(".finding", has_text="digits_words_mismatch").click()
    expect(page.locator("mark.current")).to_contain_text("200 000 (Триста тысяч)")
    expect(page.locator("#place")).to_contain_text("decision.txt, line 13")
    correct(page, "/quantity", "300 000", reason="the words are right")
    page.check("#tick")
    corrections = download(page, tmp_path / "corrections.yaml")

    extract(filing, "-o", output, "--corrections", corrections)
    term_file = load(output / "terms" / f"{ID}.json")
    assert (term_file.terms.quantity, term_file.checked) == (300_000, True)
    page.reload()
    expect(value(page, "/quantity").and_(page.locator(".corrected"))).to_have_text("300 000")


@pytest.fixture(scope="module")
def real_run(shared, tmp_path_factory):
    output = tmp_path_factory.mktemp("real")
    extract(*(shared / "cases" / case / "input" for case in ("rosbank-bso-09", "rosneft-certificates")), "-o", output)
    return output


def test_the_last_coupon_of_a_long_real_filing_leads_to_its_words(page, real_run):
    (path,) = (real_run / "terms").glob("*bso-09.json")
    term_file = load(path)
    page.goto((real_run / "review" / page_name(term_file.id)).as_uri())
    for pointer in ("/coupons/periods/39/end", "/nominal"):
        value(page, pointer).click()
        expect_highlight(page, term_file.evidence[pointer][0].quote)


def test_a_page_carries_its_own_certificate_of_a_file_of_many(real_run):
    pages = list((real_run / "review").glob("*-bo-??.html"))
    blocks = [html.fromstring(path.read_bytes()).xpath("//@data-block") for path in pages]
    assert len(pages) == 14 and min(map(len, blocks)) > 100
    # A certificate that lost its front page borrows the line that names the issuer.
    term_files = [load(path) for path in (real_run / "terms").glob("*-bo-??.json")]
    issuer_lines = {str(term_file.evidence["/issuer/name"][0].block) for term_file in term_files}
    own = [set(page) - issuer_lines for page in blocks]
    assert len(set().union(*own)) == sum(map(len, own)), "a paragraph stands on two pages"
