"""Tells which operation an edit is, and applies it."""

from extractor.amending.clause_edits import insert, restate
from extractor.amending.passage_edits import replace_passage
from extractor.amending.renumbering import renumber
from extractor.amending.site import Outcome, Site
from extractor.amending.text import Paragraph
from extractor.amending.word_edits import insert_words, replace_details, replace_words
from extractor.layout.quotations import unquoted


def apply(site: Site, borrowed: list[Paragraph] | None = None) -> Outcome:
    """`borrowed` is the text of the clause that an edit refers to, in place of one of its own."""
    edit = site.edit
    if edit.revokes:
        return "nowhere"
    if edit.renumbers:
        return "placed" if renumber(site.paragraphs, edit.heading[-1], site.parts, site.splicer) else "nowhere"
    if edit.fragment:
        return replace_words(site, edit.old[0][0], edit.new[0][0] if edit.new else None)
    if edit.old:
        sides = unquoted(edit.old), unquoted(edit.new)
        outcome = replace_passage(site, *sides)
        return "placed" if outcome == "nowhere" and replace_details(site, *sides) else outcome
    if edit.beside:
        return insert_words(site, edit.beside, edit.new[0][0])
    new = borrowed or site.new(unquoted(edit.new))
    return insert(site, new) if edit.adds or edit.had_no_text else restate(site, new)
