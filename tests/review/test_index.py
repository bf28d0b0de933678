import json

import pytest

from extractor.review import index_page, index_row, page_name
from tests.review.actions import expect
from tests.review.sample import bond

ERROR = {"code": "total_mismatch", "severity": "error", "field": "/total_nominal", "message": "it does not add up"}


def expect_bonds(page, *ids):
    expect(page.locator("#bonds td:first-child small")).to_have_text(list(ids))


def test_worst_first_then_search_sort_and_filter(page, publish, visit):
    publish(
        bond("a", findings=[], total_nominal="900", series="БО-04"),
        bond("b", total_nominal=None),
        bond("c", findings=[ERROR], total_nominal="10000"),
        files=[{"path": "letter.doc", "outcome": "no_bond", "message": None}, {"path": "z.pdf", "outcome": "failed"}],
    )
    visit()
    expect_bonds(page, "c", "b", "a")
    page.click("[data-sort=total]")
    expect_bonds(page, "a", "c", "b")
    page.click("[data-sort=total]")
    expect_bonds(page, "c", "a", "b")
    page.select_option("#finding", "digits_words_mismatch")
    expect_bonds(page, "b")
    page.select_option("#finding", "")
    page.fill("#search", "заозерный бo-04")  # No «ё», and a Latin «o».
    expect_bonds(page, "a")

    page.click("#bonds td.maturity")
    expect(page.locator(".bond-id")).to_have_text("a")
    page.go_back()
    expect_bonds(page, "a")

    page.fill("#search", "")
    page.click("[data-list=files]")
    expect(page.locator("#files td:first-child")).to_have_text(["z.pdf", "letter.doc"])


def test_ten_thousand_bonds_are_searched_but_not_all_drawn(page, visit, tmp_path):
    row = index_row(bond())
    (tmp_path / "index.html").write_bytes(index_page([row | {"id": f"N{n:05}"} for n in range(10_000)], [], []))
    visit()
    expect(page.locator("#bonds tbody tr")).to_have_count(100)
    page.locator(".footer").scroll_into_view_if_needed()
    expect(page.locator("#bonds tbody tr")).to_have_count(200)
    page.fill("#search", "n09999")
    expect_bonds(page, "N09999")


def test_the_index_is_the_same_in_any_order_and_from_cached_rows():
    rows = [index_row(bond(name)) for name in "abc"]
    cached = json.loads(json.dumps(rows[::-1], sort_keys=True))
    assert index_page(rows, [], []) == index_page(cached, [], [])


@pytest.mark.parametrize("bond_id", ["index", "INDEX", "con", "../up", "a#b?c", "", "БО-04", "x" * 300])
def test_an_odd_id_gets_a_safe_page_of_its_own(bond_id):
    name = page_name(bond_id)
    assert name.removesuffix(".html").replace("-", "").isalnum() and name.isascii() and len(name) < 100
    assert name.lower() not in ("index.html", "con.html", page_name(bond_id + "/"))
