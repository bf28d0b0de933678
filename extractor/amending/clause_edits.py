"""A clause or a part of one, restated, deleted or added by its address alone."""

import re

from extractor.amending.clauses import Number, opening_number
from extractor.amending.parts import label_of
from extractor.amending.search import Haystack, Stretch, likeness, words_of
from extractor.amending.site import TELLING_WORDS, Outcome, Site
from extractor.amending.text import Paragraph
from extractor.language.sentences import split_sentences


def restate(site: Site, new: list[Paragraph]) -> Outcome:
    """With no new text, this deletes."""
    scope, address = site.scope, site.address
    if scope is None or (address.everywhere and not address.title_page):
        return "nowhere"
    if not address.names_a_part and (address.is_partial or address.title_page or site.edit.is_presumed):
        return _restate_alike(site, scope, new)
    if address.names_a_part:
        stretches = site.parts.named(scope, " ".join(" ".join(paragraph.texts) for paragraph in new))
    else:
        brings_its_own = not new or opening_number(new[0].texts[0][:40])[0]
        keeps_heading = not brings_its_own and len(scope) > 1 and site.parts.is_heading(scope[0])
        stretches = [site.parts.whole(place) for place in scope[keeps_heading:]]
    stretches = [each for each in stretches if any(site.paragraphs[each.start.paragraph].texts)]
    site.splicer.passages(stretches, new)
    return "placed" if stretches else "nowhere"


def _restate_alike(site: Site, scope: list[int], new: list[Paragraph]) -> Outcome:
    """The part is named by its subject: «сведения о депозитарии». It is the paragraphs that the new ones echo."""
    alike = [site.parts.most_alike(scope, " ".join(paragraph.texts)) for paragraph in new]
    if any(len(places) > 1 for places in alike):
        return "several"
    places = sorted({place for places in alike for place in places})
    if not places or 2 * len(places) < len(new):
        return _restate_value(site, scope, new)
    site.splicer.passages([site.parts.whole(place) for place in places], new)
    return "placed"


def _restate_value(site: Site, scope: list[int], new: list[Paragraph]) -> Outcome:
    """The heading has a line's label, and the new text only its value."""
    heading = Haystack([Paragraph.of(tuple(site.edit.heading[-1:]), site.by)], [0] if site.edit.heading else [])
    labelled = [at for at in scope if (label := label_of(site.paragraphs[at].texts[0])) and heading.exactly(label)]
    if len(labelled) != 1 or len(new) != 1:
        return "nowhere"
    start, end = site.parts.whole(labelled[0])
    text = site.paragraphs[labelled[0]].texts[0]
    value_at = len(text) - len(text.partition(":")[2].lstrip())
    if value_at == len(text):
        return "nowhere"
    site.splicer.passages([Stretch(start._replace(offset=value_at), end)], new)
    return "placed"


def insert(site: Site, new: list[Paragraph]) -> Outcome:
    scope, address = site.scope, site.address
    if not new or address.cites_words:
        return "nowhere"
    text = " ".join(" ".join(paragraph.texts) for paragraph in new)
    if len(words_of(text)) >= TELLING_WORDS and scope and site.holds(text):
        return "present"
    number = opening_number(new[0].texts[0][:40])[0]
    if address.clauses and (scope is None or number in address.clauses):
        return _insert_clause(site, new, number or address.clauses[-1])
    if scope is None:
        return _insert_clause(site, new, number) if number else "nowhere"
    named = site.parts.named(scope) if address.names_a_part else []
    is_item = split_sentences(new[0].texts[0])[0].bullet if new[0].texts[0] else False
    if not named and (address.is_partial or is_item or len(new[0].cells) > 1):
        # A row goes after the last row, and «купон № 7» after the last paragraph like it.
        rows = [place for place in scope if len(site.paragraphs[place].cells) == len(new[0].cells) > 1]
        alike = rows or [at for at in scope if likeness(_wording(site.paragraphs[at]), _wording(new[0])) > 70]
        named = [site.parts.whole(place) for place in alike[-1:]]
    end = named[-1].end if named else site.parts.whole(_last_standing(site, scope)).end
    first = new[0].cells[0][0]
    if len(new) == len(new[0].cells) == 1 and not is_item and (first.text[0].islower() or first.text[0] == ","):
        is_stop = site.paragraphs[end.paragraph].texts[end.cell][: end.offset].endswith(".")
        end = end._replace(offset=end.offset - is_stop)
        site.splicer.words(Stretch(end, end), [first.glue(" " * (first.text[0] != ",")), first])
    else:
        site.splicer.insert(named[0].start.paragraph if named and address.goes_before else end.paragraph + 1, new)
    return "placed"


def _last_standing(site: Site, scope: list[int]) -> int:
    return next((place for place in reversed(scope) if any(site.paragraphs[place].texts)), scope[-1])


def _insert_clause(site: Site, new: list[Paragraph], number: Number) -> Outcome:
    if not site.parts.clauses.starts:
        return "nowhere"
    if not opening_number(new[0].texts[0][:40])[0]:
        label = new[0].cells[0][0].glue(f"{'.'.join(map(str, number))}. ")
        new = [new[0].spliced(0, 0, 0, [label], site.by), *new[1:]]
    site.splicer.insert(site.parts.clauses.place_for(number), new)
    return "placed"


def _wording(paragraph: Paragraph) -> str:
    return re.sub(r"\([^()]*\)|\d", "", " ".join(paragraph.texts))
