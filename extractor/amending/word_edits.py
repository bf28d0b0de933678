"""Words that an edit quotes, replaced, deleted or added to wherever they stand."""

import re
from dataclasses import replace

from extractor.amending.parts import label_of
from extractor.amending.search import Stretch, words_of
from extractor.amending.site import TELLING_WORDS, Outcome, Site, trimmed
from extractor.language.lemmas import in_case_of
from extractor.layout.rows import Line, Piece


def replace_words(site: Site, old: Piece, new: Piece | None) -> Outcome:
    address = site.address
    if new and re.match(r"[^«]*».*«", new.text):
        return "nowhere"  # It runs on into a pair of quotations that was not understood.
    is_telling = len(words_of(old.text)) >= TELLING_WORDS
    may_be_anywhere = is_telling or site.is_stand_in or not (address.clauses or address.title_page)
    haystack = site.haystack(site.scope or (site.everywhere if may_be_anywhere else []))
    found = haystack.exactly(old.text, any_case=address.all_cases)
    if not found and not (new and haystack.exactly(new.text)):
        found = haystack.closely(old.text)
    named = site.parts.named(site.scope) if address.names_a_part and site.scope else []
    inside = [each for each in found if any(s <= each.start and each.end <= e for s, e in named)]
    is_told = bool(inside) and replace(address, table=False).names_a_part
    if len(found) > 1 and address.is_narrowed and not is_told and not address.everywhere:
        return "several"
    found = inside or found
    found = [each for each in found if each.start[:2] == each.end[:2] or is_telling]
    if not found:
        return "present" if new and site.holds(new.text) else "nowhere"
    is_unaddressed = not (address.clauses or address.title_page) and len(words_of(old.text)) == 1
    is_one_word = len(words_of(old.text)) == 1 and len(old.text.replace(" ", "")) < 4 + 5 * old.text.isalpha()
    if len(found) > 1 and (is_one_word or is_unaddressed) and not (address.everywhere or address.all_cases):
        return "several"
    for stretch in reversed(found):
        if stretch.start[:2] != stretch.end[:2]:
            site.splicer.passages([stretch], site.new([(new,)] if new else []))
            continue
        stretch = _with_marks(site, stretch, old.text)
        printed = site.paragraphs[stretch.start.paragraph].texts[stretch.start.cell]
        printed = printed[stretch.start.offset : stretch.end.offset]
        spans = [site.splicer.span(new, in_case_of(new.text, old.text, printed))] if new else []
        site.splicer.words(stretch, spans)
    return "placed"


def insert_words(site: Site, beside: Piece, new: Piece) -> Outcome:
    scope = site.scope or ([] if site.address.clauses else site.everywhere)
    named = site.parts.named(scope) if site.address.names_a_part and scope else []
    found = site.haystack([each.start.paragraph for each in named] or scope).exactly(beside.text)
    if not found or (len(found) > 1 and not site.address.everywhere):
        return "several" if found else "nowhere"
    span = site.splicer.span(new)
    for start, end in (_with_marks(site, each, beside.text) for each in reversed(found)):
        if site.edit.goes_before:
            site.splicer.words(Stretch(start, start), [span, span.glue(" ")])
        else:
            site.splicer.words(Stretch(end, end), [span.glue(" " * (new.text[0] not in ",;")), span])
    return "placed"


def replace_details(site: Site, old: list[Line], new: list[Line]) -> bool:
    """A party's details are set out as a form, and the document has only some of them, under other labels."""
    olds, news = (dict(filter(None, map(_detail, side))) for side in (old, new))
    if len(olds) < len(old) or not olds.keys() & news.keys():
        return False
    site.address = replace(site.address, everywhere=True)
    site.scope = site.everywhere if site.address.title_page or not site.scope else site.scope
    changed = [label for label in olds if label in news and olds[label].text != news[label].text]
    return "placed" in [replace_words(site, olds[label], news[label]) for label in changed]


def _with_marks(site: Site, stretch: Stretch, quoted: str) -> Stretch:
    """As many brackets and stops around the words as the quotation has."""
    words, (start, end) = words_of(quoted), stretch
    text = site.paragraphs[start.paragraph].texts[start.cell]
    before = re.search(rf"[^\w\s]{{0,{len(quoted[: words[0].start()].strip())}}}$", text[: start.offset])
    after = re.match(rf"[^\w\s]{{0,{len(quoted[words[-1].end() :].strip())}}}", text[end.offset :])
    assert before and after
    return Stretch(start._replace(offset=before.start()), end._replace(offset=end.offset + after.end()))


def _detail(line: Line) -> tuple[str, Piece] | None:
    """A line of a form, as its label and its value."""
    piece = line[-1]
    label = line[0].text if len(line) == 2 else label_of(piece.text)
    value = trimmed(piece if len(line) == 2 else piece.part(piece.text.find(":") + 1))
    return (label.lower(), value.part(0, len(value.text.rstrip(".;")))) if label and words_of(value.text) else None
