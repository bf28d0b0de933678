"""The text in force alone, which can be read again as a filing."""

from extractor.consolidation.text_in_force import NOTES, UNOFFICIAL, Consolidated


def as_text(document: Consolidated) -> bytes:
    blocks = [UNOFFICIAL]
    for is_table, paragraphs in document.runs():
        rows = [[" ".join(text.split()) for text in paragraph.texts] for paragraph in paragraphs]
        lines = ["\t".join(cells) for cells in rows if any(cells)]
        blocks += ["\n".join(lines)] if is_table and lines else lines
    return ("\n\n".join([*blocks, NOTES, *document.notes]) + "\n").encode("utf-8", "replace")
