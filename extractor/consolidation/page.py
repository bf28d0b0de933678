"""A page that marks each change and names the amendment that made it."""

from html import escape

from extractor.amending.text import Cell, Paragraph
from extractor.consolidation.text_in_force import NOTES, UNOFFICIAL, Consolidated

_STYLE = """
body { max-width: 52em; margin: 2em auto; padding: 0 1em; font: 16px/1.5 Georgia, serif; color: #111; background: #fff }
p, td { white-space: pre-line }
table { border-collapse: collapse; margin: 1em 0 }
td { border: 1px solid #999; padding: .2em .5em; vertical-align: top }
ins { background: #dff5df } del { background: #fbe3e3; color: #700 }
small { color: #555; font-family: sans-serif }
header { border: 2px solid #a60; padding: .5em 1em; font-family: sans-serif }
"""


def as_page(document: Consolidated) -> bytes:
    left = f' <a href="#notes">Изменений, не внесенных в текст: {document.unplaced}.</a>' * bool(document.unplaced)
    body = [f"<header>{UNOFFICIAL}{left}</header>"]
    for is_table, paragraphs in document.runs():
        lines = "\n".join(_line(document, paragraph) for paragraph in paragraphs)
        body.append(f"<table>{lines}</table>" if is_table else lines)
    notes = "".join(f"<li>{escape(note)}</li>" for note in document.notes)
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
        f"<title>{escape(document.bond)}</title><style>{_STYLE}</style>"
    )
    body.append(f'<h2 id="notes">{NOTES}</h2><ul>{notes}</ul>')
    page = "\n".join(['<!doctype html><html lang="ru">', f"<head>{head}</head><body>", *body, "</body></html>\n"])
    return page.encode("utf-8", "replace")


def _line(document: Consolidated, paragraph: Paragraph) -> str:
    cells = [_cell(document, cell) for cell in paragraph.cells]
    if sources := sorted(paragraph.amended_by):
        cells[-1] += f" <small>[{escape('; '.join(map(document.name_of, sources)))}]</small>"
    return f"<p>{cells[0]}</p>" if len(cells) == 1 else f"<tr><td>{'</td><td>'.join(cells)}</td></tr>"


def _cell(document: Consolidated, cell: Cell) -> str:
    marked = []
    for span in cell:
        html = escape(span.text)
        for tag, source in (("ins", span.added_by), ("del", span.removed_by)):
            if source is not None:
                html = f'<{tag} title="{escape(document.name_of(source))}">{html}</{tag}>'
        marked.append(html)
    return "".join(marked)
