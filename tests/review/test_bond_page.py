import pytest

from extractor.model import Finding, TermFile, Terms
from extractor.model.excerpt import Excerpt, ExcerptEdit, ExcerptRow
from tests.review.actions import correct, download, expect, expect_highlight, value
from tests.review.sample import ID, bond


@pytest.fixture
def sample(page, publish, visit):
    publish(bond())
    visit(ID)
    return page


def test_a_value_leads_to_its_words_and_to_each_other_statement(sample):
    value(sample, "/nominal").click()
    expect_highlight(sample, "каждой облигации: 1 000 рублей", "decision.txt, line 2 nominal.stated")
    sample.keyboard.press("n")
    expect_highlight(sample, "равен 1 000 рублям", "decision.txt, line 305 sample")
    sample.click("#next")
    expect_highlight(sample, "каждой облигации: 1 000 рублей")

    value(sample, "/maturity").click()
    expect_highlight(sample, "в 1 456-й день", "amendment.pdf, page 2 maturity.offset read from a scan")

    value(sample, "/coupons/periods/0/rate").click()
    expect_highlight(sample, "Первый купон: 11,5 процента")
    expect(sample.locator("tr:has(mark) td").first).to_have_text("Ставка")


def test_a_finding_comes_first_and_leads_to_its_words(sample):
    sample.keyboard.press("ArrowDown")
    expect(sample.locator(".finding.chosen")).to_contain_text("the digits say 200000")
    expect_highlight(sample, "200 000 (Триста тысяч) штук", "decision.txt, line 153 sample")


def test_arrows_keep_to_a_column_of_the_schedule(sample):
    value(sample, "/coupons/periods/1/end").click()
    sample.keyboard.press("ArrowDown")
    expect(value(sample, "/coupons/periods/2/end")).to_be_focused()
    expect_highlight(sample, "длится 182 дня", "decision.txt, line 305 sample computed from these words")
    for key in ("ArrowRight", "ArrowUp", "ArrowUp"):
        sample.keyboard.press(key)
    expect(value(sample, "/coupons/periods/0/rate")).to_be_focused()


def test_each_origin_has_its_own_look(page, publish, visit, tmp_path):
    (tmp_path / "c.yaml").write_text(f"- {{bond: {ID}, pointer: /series, value: 02, reason: a misprint}}")
    publish(bond(), corrections=tmp_path / "c.yaml")
    visit(ID)
    look = "node => { const s = getComputedStyle(node); return [s.color, s.fontStyle, s.textDecorationLine].join() }"
    looks = {value(page, pointer).evaluate(look) for pointer in ("/nominal", "/total_nominal", "/maturity", "/series")}
    assert len(looks) == 4

    value(page, "/series").click()
    expect(page.locator("#quote")).to_have_text("a misprint")
    page.keyboard.press("n")
    expect_highlight(page, "серии 01")


def test_an_amendment_shows_as_changes_lanes_and_a_redline(sample):
    expect(sample.locator(".change .value")).to_have_text(
        ["day 728 → day 1456", "4 → 8", "none → day 728 to day 1456, 182 days each, rate not yet set"]
    )
    before, after = (lane.bounding_box() for lane in sample.locator(".lane .life").all())
    assert before["width"] == pytest.approx(after["width"] / 2, abs=1)
    assert [lane.locator(".period").count() for lane in sample.locator(".lane").all()] == [4, 8]

    sample.get_by_text("Redline of 2 edits").click()
    expect(sample.locator(".redline del:visible")).to_have_text(["728-й", "газете"])
    expect(sample.locator(".redline ins:visible")).to_have_text(["1 456-й", "ленте новостей"])
    sample.get_by_text("Show in the filing").last.click()
    expect_highlight(sample, "Пункт 11 изложить в следующей редакции:")


def test_a_quote_is_shown_where_its_filing_is_missing(page, publish, visit):
    publish(bond(), texts={})
    visit(ID)
    value(page, "/maturity").click()
    expect(page.locator("#quote")).to_have_text("в 1 456-й день")


def test_a_bond_of_which_nothing_is_known_still_has_a_page(page, publish, visit):
    publish(TermFile(id="index", terms=Terms()), texts={})
    visit()
    page.click("a.bond")
    value(page, "/maturity").click()
    expect(page.locator("#place")).to_have_text("No words are cited for this.")


@pytest.mark.parametrize("width", [1440, 900])
def test_nothing_spills_sideways(page, publish, visit, width):
    publish(bond(issuer={"name": "Очень" * 60}))
    page.set_viewport_size({"width": width, "height": 800})
    spilling = "[...document.querySelectorAll('html, .bar, .scroll, .view')].filter(n => n.scrollWidth > n.clientWidth)"
    for bond_id in (None, ID):
        visit(bond_id)
        assert page.evaluate(spilling + ".map(n => n.className)") == []


def test_markup_in_a_filing_or_a_name_stays_text(page, publish, visit, tmp_path):
    text = """</script><script>alert(1)</script><img src=x onerror="alert('2')"> <!-- $data &amp;"""
    evidence = [{"source": 0, "block": 0, "quote": text, "rule": text}]
    finding = Finding(code="conflict", severity="error", field=text, message=text, evidence=evidence)
    term_file = TermFile(
        id=text,
        terms={"series": text, "issuer": {"name": text}, "currency": text},
        history=[{"source": 0, "kind": "amendment", "changes": [{"field": "/series", "old": text, "new": text}]}],
        findings=[finding],
        sources=[{"path": text, "sha256": "", "kind": "amendment"}],
        evidence={"/series": evidence},
    )
    rows = [ExcerptRow(block=n, cells=[text] * (n + 1), page=None, line=None) for n in (0, 1)]
    texts = {0: Excerpt(rows=rows, edits=[ExcerptEdit(block=0, heading=text, old="", new=text, unsided=text)])}
    extras = {"texts": texts, "files": [{"path": text, "outcome": "failed", "message": text}], "notes": [finding]}

    def expect_only_text():
        assert (page.locator("script").count(), page.locator("img").count()) == (2, 0)

    publish(term_file, **extras)
    visit()
    expect(page.locator(".notes .message")).to_have_text(text)
    page.click("[data-list=files]")
    expect(page.locator("#files td")).to_have_text([text, "failed", text])
    page.click("[data-list=bonds]")
    expect(page.locator("a.bond strong")).to_have_text(text)
    expect_only_text()
    page.click("a.bond")
    correct(page, "/series", text + "!", reason=text)
    expect_highlight(page, text, f"{text} {text}")
    expect_only_text()

    (corrected,) = publish(term_file, corrections=download(page, tmp_path / "c.yaml"), **extras)
    assert (corrected.terms.series, corrected.history[-1].changes[0].reason) == (text + "!", text)
    page.reload()
    expect(page.locator(".reason")).to_have_text(text)
    expect_only_text()
