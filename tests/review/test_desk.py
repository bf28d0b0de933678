"""Corrections and ticks, from the page to the file and back."""

import os

import yaml

from tests.review.actions import correct, download, expect, save, start_correcting, value
from tests.review.sample import ID, bond

OTHER = "4B02-02-90417-K"
# As in a browser that gives each local file its own storage.
SEPARATE_STORAGE = """
const real = localStorage, own = location.pathname + " ";
const apart = Object.create({
  getItem: (key) => real.getItem(own + key),
  setItem(key, text) { real.setItem(own + key, text); apart[key] = text; },
});
for (const key of Object.keys(real)) if (key.startsWith(own)) apart[key.slice(own.length)] = real.getItem(key);
Object.defineProperty(window, "localStorage", { value: apart });
"""


def contents(path):
    data = yaml.safe_load(path.read_bytes())
    return [(entry["bond"], entry["pointer"]) for entry in data["corrections"]], sorted(data["checked"])


def test_every_kind_of_value_can_be_typed_and_the_tick_covers_them(page, publish, visit, tmp_path):
    publish(bond())
    visit(ID)
    page.check("#show-empty")
    correct(page, "/nominal", "1 000,50")
    correct(page, "/series", "007")
    correct(page, "/placement/start_date", "2018-02-01")
    start_correcting(page, "/secured").locator("select").first.select_option("no")
    save(page)
    start_correcting(page, "/maturity").get_by_label("maturity unit").select_option("perpetual")
    save(page)

    editor = start_correcting(page, "/coupons/periods/1/rate")
    editor.get_by_label("rate type").select_option("floating")
    editor.get_by_label("index").select_option("key rate")
    editor.get_by_label("spread").fill("-0,250")
    editor.get_by_label("Through coupon").select_option("3")
    save(page)

    editor = start_correcting(page, "/put")
    editor.get_by_label("put", exact=True).select_option("yes")
    editor.get_by_label("window unit").select_option("working days")
    editor.get_by_label("working days", exact=True).fill("5")
    editor.get_by_text("Add an item").first.click()
    editor.get_by_label("after coupons").fill("4")
    save(page)
    page.check("#tick")

    (corrected,) = publish(bond(), corrections=download(page, tmp_path / "c.yaml"))
    terms = corrected.terms.model_dump(mode="json", exclude_none=True)
    assert (terms["nominal"], terms["series"], terms["secured"]) == ("1000.5", "007", False)
    assert (terms["placement"], terms["maturity"]) == ({"start_date": "2018-02-01"}, {"perpetual": True})
    assert terms["put"] == {"window": {"working_days": 5}, "after_coupons": [4], "dates": []}
    floating = {"type": "floating", "index": "key_rate", "spread": "-0.25"}
    assert [period["rate"] for period in terms["coupons"]["periods"][1:4]] == [floating, floating, {"type": "unset"}]
    assert corrected.checked
    page.reload()
    expect(page.locator("#tick")).to_be_checked()
    expect(page.locator(".draft")).to_have_count(0)


def test_a_bad_value_or_no_reason_is_not_saved(page, publish, visit):
    publish(bond())
    visit(ID)
    editor = start_correcting(page, "/quantity")
    for typed, reason in (("много", "a reason"), ("300000", " ")):
        editor.get_by_label("quantity").fill(typed)
        page.fill("#editor-reason", reason)
        page.keyboard.press("Enter")
        expect(editor).to_be_visible()
    page.keyboard.press("Escape")
    expect(editor).to_be_hidden()
    expect(page.locator("#tray-open .count")).to_be_hidden()


def test_work_on_many_bonds_joins_the_earlier_file(page, publish, visit, tmp_path):
    earlier = tmp_path / "earlier.yaml"
    earlier.write_text("corrections: [{bond: gone, pointer: /series, value: 03, reason: by hand}]")
    publish(bond(), bond(OTHER), corrections=earlier)
    visit(ID)
    correct(page, "/quantity", "300 000")
    expect(page.locator(".draft")).to_have_text("300000")
    visit(OTHER)
    page.check("#tick")
    visit()
    expect(page.locator("#totals")).to_contain_text("1 of 2 checked")
    assert contents(download(page, tmp_path / "c.yaml")) == ([("gone", "/series"), (ID, "/quantity")], [OTHER])


def test_links_carry_the_work_where_pages_share_no_storage(page, publish, visit, tmp_path):
    page.add_init_script(SEPARATE_STORAGE)
    publish(bond(), bond(OTHER))
    visit()
    for bond_id in (ID, OTHER):
        page.click(f"a[href^='{bond_id}']")
        page.check("#tick")
        page.click(".back")
    assert contents(download(page, tmp_path / "c.yaml")) == ([], [ID, OTHER])
    expect(page.locator("#tray-storage")).to_contain_text("keeps local pages apart")


def test_a_draft_changed_after_the_download_outlives_the_next_run(page, publish, visit, tmp_path):
    publish(bond())
    visit(ID)
    correct(page, "/series", "02")
    first = download(page, tmp_path / "first.yaml")
    correct(page, "/series", "03")
    publish(bond(), corrections=first)
    page.reload()
    expect(value(page, "/series")).to_have_text("02")
    (corrected,) = publish(bond(), corrections=download(page, tmp_path / "second.yaml"))
    assert (corrected.terms.series, corrected.findings) == ("03", bond().findings)


def test_the_file_has_the_last_word_once_it_took_a_draft(page, publish, visit, tmp_path):
    publish(bond())
    visit(ID)
    correct(page, "/series", "02")
    path = download(page, tmp_path / "c.yaml")
    publish(bond(), corrections=path)
    page.reload()
    path.write_text("corrections: []")
    publish(bond(), corrections=path)
    page.reload()
    assert contents(download(page, path)) == ([], [])


def test_a_page_left_from_an_earlier_run_loses_nothing(page, publish, visit, tmp_path):
    publish(bond(), bond(OTHER))
    os.utime(tmp_path / f"{OTHER}.html", (0, 1e9))
    visit(ID)
    page.check("#tick")
    publish(bond(), corrections=download(page, tmp_path / "c.yaml"))
    page.reload()
    visit(OTHER)
    page.check("#tick")
    assert contents(download(page, tmp_path / "c.yaml")) == ([], [ID, OTHER])


def test_a_correction_can_be_removed_and_a_tick_lapses(page, publish, visit, tmp_path):
    path = tmp_path / "c.yaml"
    path.write_text(f"- {{bond: {ID}, pointer: /series, value: 02, reason: by hand}}")
    publish(bond(), corrections=path)
    visit(ID)
    page.check("#tick")
    start_correcting(page, "/series").get_by_text("Remove correction").click()
    expect(page.locator("#tick")).not_to_be_checked()
    page.check("#tick")
    assert publish(bond(), corrections=download(page, path))[0].checked

    publish(bond(nominal="500"), corrections=path)
    page.reload()
    expect(page.locator("#tick")).not_to_be_checked()
    expect(page.locator("#findings")).to_contain_text("changed since they were ticked")
