from email.message import EmailMessage

import pytest

from tests.readers.build import SENTENCE, blocks, cells, only, texts


def page(body):
    return f"<html><head><title>Сайт</title><style>p {{}}</style></head><body>{body}</body></html>".encode()


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("<p>по<b>га</b>шаются\nв&nbsp;срок<p>&laquo;А&#187;", [("погашаются в срок",), ("«А»",)]),
        ("а<br>б<br>\n<br>в<div>г</div>д", [("а\nб",), ("в",), ("г",), ("д",)]),
        ("а<script>x()</script><!-- б --><del>в</del><ins>г</ins><i style='display:none'>д</i>", [("аг",)]),
        ("<p><![if !supportLists]>9.2. <![endif]>Срок<o:p></o:p>", [("9.2. Срок",)]),
        ("<ol start=3><li><p>а<li>б<ul><li>в</ul><li value=9>г</ol>", [("3. а",), ("4. б",), ("в",), ("9. г",)]),
        (
            "<table><caption>Т</caption><tr><td><div>а<td><p>б<p>в<tr><td><td>г</table>",
            [("Т",), ("а", "б\nв"), ("", "г")],
        ),
        (
            "<table><tr><td rowspan=2 colspan=2>а<td>б<td rowspan=2>в<tr><td>г<tr><td>1<td>2<td>3<td>4</table>",
            [("а", "б", "в"), ("", "г", ""), ("1", "2", "3", "4")],
        ),
        ("<table><tr><td><a href=/>Меню</a><td><p>а<p>б</table>", [("Меню",), ("а",), ("б",)]),
        ("<table><tr><td>&nbsp;<td><table><tr><td>а<td>б</table><td></table>", [("а", "б")]),
        ("<table><tr><td><td>новое</table>", [("", "новое")]),
        ("<pre>а\n| 1 | 182 |\n</pre>", [("а",), ("1", "182")]),
        ("<font>" * 3000 + "а</body></html><p>б", [("а",), ("б",)]),
    ],
    ids=range(12),
)
def test_body(body, expected):
    assert cells(page(body)) == expected


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_blocks_have_source_lines(end):
    source = "<html>\n<p\nclass=a>\nа\nб<p>в\n<table>\n<tr>\n<td>г\n<td>д</table><pre>\nе\n\nж</pre>"
    source += "\n" * 70_000 + "з"
    assert [block.line for block in blocks(source.replace("\n", end).encode())] == [4, 5, 8, 10, 12, 70_012]


@pytest.mark.parametrize(
    ("declared", "actual"),
    [
        ("windows-1251", "cp1251"), ("KOI8-R", "koi8-r"), ("iso-8859-5", "iso8859-5"),
        ("utf-8", "cp1251"), ("windows-1251", "utf-8"), ("iso-8859-1", "cp1251"), ("windows-1251", "koi8-r"),
        ("utf-8", "utf-16"), ("utf-16", "utf-8"), ("rot13", "cp866"), ("x-mac-cyrillic", "mac-cyrillic"),
    ],
)  # fmt: skip
def test_declared_charset_holds_unless_the_bytes_belie_it(declared, actual):
    text = SENTENCE.replace("«", '"').replace("»", '"')
    source = f'<html><meta http-equiv="Content-Type" content="text/html; charset={declared}"><p>{text}'
    assert texts(source.encode(actual)) == [text]


def test_declared_charset_settles_a_short_text():
    assert texts("<html><meta charset=koi8-r><p>щ".encode("koi8-r")) == ["щ"]


def test_preformatted_page_is_hard_wrapped():
    assert only(page("<pre>" + f"{SENTENCE[:60]}\n" * 9 + "</pre>")).document.hard_wrapped
    assert not only(page(f"<p>{SENTENCE[:60]}" * 9)).document.hard_wrapped


def test_web_archive():
    message = EmailMessage()
    message.set_content(f"<p>{SENTENCE}", subtype="html", charset="windows-1251", cte="quoted-printable")
    message.add_related(b"\x89PNG", "image", "png")
    assert texts(message.as_bytes()) == [SENTENCE]
