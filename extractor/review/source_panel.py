"""The text of a bond's filings, and the redline of each amendment, one view at a time."""

from collections.abc import Iterator, Mapping
from html import escape
from itertools import groupby

from extractor.model import Source
from extractor.model.excerpt import Excerpt, ExcerptEdit, ExcerptRow
from extractor.model.wording import counted
from extractor.review.markup import Html, join, tag
from extractor.review.redline import Piece, redline

# The browser lays out only the sheets in view, and takes the others' height from this guess.
_SHEET_CHARACTERS = 6000
_CHARACTERS_A_LINE = 75
# A long unchanged stretch of a redline is folded, with this many words left at each end.
_WORDS_OF_CONTEXT = 25
# Columns that each hold this many characters of prose get equal widths, as old and new texts should.
_PROSE = 80


def source_tabs(sources: list[Source], excerpts: Mapping[int, Excerpt]) -> Html:
    tabs = []
    for index, source in enumerate(sources):
        kind = source.kind.replace("_", " ").capitalize()
        detail = "copy" if source.duplicate_of is not None else str(source.date or "")
        tabs.append(_tab(f"text-{index}", kind, detail, source.path))
        if index in excerpts and excerpts[index].edits:
            tabs.append(_tab(f"redline-{index}", "Redline", counted(len(excerpts[index].edits), "edit"), source.path))
    return join(tabs)


def source_views(sources: list[Source], excerpts: Mapping[int, Excerpt]) -> Html:
    views = []
    for index, source in enumerate(sources):
        excerpt = excerpts.get(index)
        name = tag("p.file-name", source.path, f" · filing {source.filing + 1} in this file" if source.filing else "")
        text = join(_sheets(excerpt.rows)) if excerpt else _absence(source, sources)
        views.append(tag("article.view", name, text, id=f"text-{index}", lang="ru", hidden=True, tabindex=0))
        if excerpt and excerpt.edits:
            edits = [_edit(index, number, edit) for number, edit in enumerate(excerpt.edits, 1)]
            views.append(tag("article.view", name, edits, id=f"redline-{index}", lang="ru", hidden=True, tabindex=0))
    return join(views)


def _tab(view: str, title: str, detail: str, path: str) -> Html:
    return tag("button.tab", title, " ", tag("small", detail), type="button", data_view=view, title=path)


def _absence(source: Source, sources: list[Source]) -> Html:
    if source.duplicate_of is not None and source.duplicate_of < len(sources):
        return tag("p.aside", f"This filing repeats {sources[source.duplicate_of].path}.", lang="en")
    return tag("p.aside", "This filing's text is not on the page. Its quotes appear above when chosen.", lang="en")


def _sheets(rows: list[ExcerptRow]) -> Iterator[Html]:
    sheet: list[ExcerptRow] = []
    size, page = 0, None
    for row, following in zip(rows, [*rows[1:], None], strict=False):
        sheet.append(row)
        size += sum(map(len, row.cells))
        in_table = following is not None and len(row.cells) == len(following.cells) > 1
        if following is None or (size > _SHEET_CHARACTERS and not in_table):
            lines = size // _CHARACTERS_A_LINE + len(sheet)
            yield tag("div.sheet", _blocks(sheet, page), style=f"contain-intrinsic-size:auto {lines * 3 // 2}em")
            sheet, size, page = [], 0, row.page


def _blocks(rows: list[ExcerptRow], page: int | None) -> Html:
    """Written as plain strings, not with `tag`: a long filing has thousands of rows."""
    parts = []
    for (on_page, width), run in groupby(rows, key=lambda row: (row.page, len(row.cells))):
        if on_page not in (page, None):
            parts.append(f'<div class="page-break" lang="en">page {on_page}</div>')
        page = on_page
        if width == 1:
            parts += [f"<p{_place(row)}>{escape(row.cells[0], quote=False)}</p>" for row in run]
        else:
            parts.append(_table(list(run)))
    return Html("".join(parts))


def _table(rows: list[ExcerptRow]) -> str:
    longest = [max(map(len, column)) for column in zip(*(row.cells for row in rows), strict=True)]
    # An empty column is hidden, not dropped, for evidence counts cells.
    openings = ["<td>" if length else "<td hidden>" for length in longest]
    is_even = all(length > _PROSE for length in longest if length)
    parts = ['<div class="table">', '<table class="even">' if is_even else "<table>"]
    for row in rows:
        cells = (
            f"{opening}{escape(cell, quote=False)}</td>" for opening, cell in zip(openings, row.cells, strict=True)
        )
        parts += [f"<tr{_place(row)}>", *cells, "</tr>"]
    return "".join([*parts, "</table></div>"])


def _place(row: ExcerptRow) -> str:
    return f' data-block="{row.block}"' + (f' data-line="{row.line}"' if row.line else "")


def _edit(source: int, number: int, edit: ExcerptEdit) -> Html:
    pieces = redline(edit.old, edit.new)
    notes = {
        "The amendment gives no old text.": edit.new and not edit.old,
        "The old and the new text are the same.": pieces and all(piece.fate == "kept" for piece in pieces),
    }
    unsided = tag("p.aside", "Text that could belong to either side:", lang="en"), tag("p.unsided", edit.unsided)
    return tag(
        "section.edit",
        tag(
            "header",
            tag("strong", f"Edit {number}", lang="en"),
            tag(
                "button.link", "Show in the filing", type="button", data_source=source, data_edit=edit.block, lang="en"
            ),
        ),
        tag("h4", edit.heading) if edit.heading else None,
        [tag("p.aside", note, lang="en") for note, applies in notes.items() if applies],
        tag("p.redline", map(_piece, pieces)) if pieces else None,
        unsided if edit.unsided else None,
    )


def _piece(piece: Piece) -> Html:
    if piece.fate != "kept":
        return tag("del" if piece.fate == "struck" else "ins", piece.text)
    words = piece.text.split(" ")
    if len(words) < 4 * _WORDS_OF_CONTEXT:
        return join(piece.text)
    head, middle, tail = (
        words[:_WORDS_OF_CONTEXT],
        words[_WORDS_OF_CONTEXT:-_WORDS_OF_CONTEXT],
        words[-_WORDS_OF_CONTEXT:],
    )
    unfold = tag("button.link.unfold", f"{len(middle)} unchanged words", type="button", lang="en")
    return join(" ".join(head), " ", unfold, tag("span", " ".join(middle), hidden=True), " ", " ".join(tail))
