"""What a reviewer does on a page."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect


def value(page, pointer):
    return page.locator(f'[data-pointer="{pointer}"]')


def expect_highlight(page, words, place=None):
    expect(page.locator("mark.current")).to_have_text(words)
    expect(page.locator("mark.current")).to_be_in_viewport(ratio=0.99)
    if place:
        expect(page.locator("#place")).to_have_text(place)


def start_correcting(page, pointer):
    value(page, pointer).click()
    page.keyboard.press("c")
    return page.locator("#editor")


def save(page, reason="seen in the original"):
    page.fill("#editor-reason", reason)
    page.keyboard.press("Enter")
    expect(page.locator("#editor")).to_be_hidden()


def correct(page, pointer, typed, reason="seen in the original"):
    start_correcting(page, pointer).locator("#editor-value input").fill(typed)
    save(page, reason)


def download(page, path):
    page.click("#tray-open")
    with page.expect_download() as started:
        page.click("#download")
    assert started.value.suggested_filename == "corrections.yaml"
    started.value.save_as(path)
    return path
