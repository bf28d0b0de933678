"""A quoted old text, replaced by the new one."""

import re

from extractor.amending.parts import Anchor
from extractor.amending.search import Point, Stretch, words_of
from extractor.amending.site import TELLING_WORDS, Outcome, Site, trimmed
from extractor.layout.rows import Line, text_of

_ELLIPSIS = re.compile(r"[<(\[]? ?(?:…|\.{3,}) ?[>)\]]?")
_LEAST_SHARE_FOUND = 0.8


def replace_passage(site: Site, old: list[Line], new: list[Line]) -> Outcome:
    olds, news = _between_ellipses(old), _between_ellipses(new)
    if len(olds) != len(news) and len(news) > 1:
        return "nowhere"
    found: list[list[Stretch]] = []
    for segment in olds:
        after = found[-1][-1].end if found else Point(-1, 0, 0)
        outcome, stretches = _locate(site, segment, after)
        if outcome != "placed":
            return "present" if news and all(site.holds(text_of(each)) for each in news) else outcome
        found.append(stretches)
    if not found:
        return "nowhere"
    if len(news) == len(found) == len(found[0]) == 1 and _is_amended_already(site, found[0][0], olds[0], news[0]):
        return "present"
    if site.address.paragraphs[-1:] > (0,):
        site.anchor = Anchor(site.address.clauses, site.address.paragraphs[-1], found[-1][-1].end.paragraph)
    if len(olds) != len(news):
        # The new text is given whole, so it takes the place of what the old one leaves out too.
        found, news = [[Stretch(found[0][0].start, found[-1][-1].end)]], news or [[]]
    for stretches, segment in reversed(list(zip(found, news, strict=True))):
        site.splicer.passages(stretches, site.new(segment))
    return "placed"


def _is_amended_already(site: Site, found: Stretch, old: list[Line], new: list[Line]) -> bool:
    haystack = site.haystack(list(range(found.start.paragraph, found.end.paragraph + 1)))
    is_as_long = len(words_of(text_of(new))) >= len(words_of(text_of(old)))
    return is_as_long and not haystack.exactly(text_of(old)) and site.holds(text_of(new))


def _locate(site: Site, lines: list[Line], after: Point) -> tuple[Outcome, list[Stretch]]:
    """In the clause that is named, else anywhere, since copies of a document differ in their numbering."""
    quoted = text_of(lines)
    may_be_anywhere = len(words_of(quoted)) >= TELLING_WORDS or site.scope is None
    for scope in filter(None, (site.scope, site.everywhere if may_be_anywhere else None)):
        found = [each for each in site.haystack(scope).closely(quoted) if each.start >= after]
        if len(found) > 1 and site.address.names_a_part and scope is site.scope:
            named = {start.paragraph for start, _ in site.parts.named(scope)}
            found = [each for each in found if each.start.paragraph in named] or found
        if 0 < len(found) <= site.times or (found and after.paragraph >= 0):
            return "placed", found[:1]
        if found:
            return "several", []
        if len(lines) > 1 and (found := _locate_each(site, lines, scope, after)):
            return "placed", found
    return "nowhere", []


def _locate_each(site: Site, lines: list[Line], scope: list[int], after: Point) -> list[Stretch]:
    """A quotation may pass over paragraphs without saying so."""
    found: list[Stretch] = []
    sizes = [len(words_of(text_of([line]))) for line in lines]
    missed, haystack = 0, site.haystack(scope)
    for line, size in zip(lines, sizes, strict=True):
        following = [each for each in haystack.closely(text_of([line])) if each.start >= after]
        is_near = following and found and following[0].start.paragraph <= after.paragraph + 1
        if following and (size >= TELLING_WORDS or is_near):
            found.append(following[0])
            after = following[0].end
        elif (missed := missed + size) > (1 - _LEAST_SHARE_FOUND) * sum(sizes):
            return []
    return found


def _between_ellipses(lines: list[Line]) -> list[list[Line]]:
    segments: list[list[Line]] = [[]]
    for line in lines:
        start = 0
        for mark in _ELLIPSIS.finditer(line[0].text) if len(line) == 1 else ():
            segments[-1].append((trimmed(line[0].part(start, mark.start())),))
            segments.append([])
            start = mark.end()
        segments[-1].append((trimmed(line[0].part(start)),) if start else line)
    worded = ([line for line in segment if words_of(text_of([line]))] for segment in segments)
    return list(filter(None, worded))
