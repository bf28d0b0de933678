"""Reads each side of an amendment's edit with the same grammar."""

from collections import Counter
from collections.abc import Iterable

import regex

from extractor.language.identifiers import series_key
from extractor.language.organisations import name_key
from extractor.language.tokens import CouponSet, Kind, Token
from extractor.layout.edits import EditText
from extractor.layout.quotations import unquoted
from extractor.layout.rows import Line, Piece, Quote, whole_cell
from extractor.rules.accounting import WATCHED
from extractor.rules.matching import Matcher
from extractor.rules.outline import Outline
from extractor.rules.sentence import Lexed
from extractor.rules.statement import Edit, Statement
from extractor.rules.walker import Walker

_TERM_SECTIONS = frozenset(("nominal", "quantity", "maturity", "coupons", "title"))
_BEARING_ON_TERMS = _TERM_SECTIONS | {"early", "purchase", "security", "depository", "identity", "placement"}
_TERM_FIGURES = (Kind.OFFSET, Kind.ANNUAL, Kind.COUPON_COUNT)
_FIGURES = (*_TERM_FIGURES, Kind.NUMBER, Kind.PERCENT, Kind.MONEY, Kind.DATE, Kind.SPAN, Kind.DAY)
_QUOTED_TITLE = regex.compile(r"[«“\"(][^«»“”\"()]{4,200}[»”\")]|[«“\"][^«»“”\"]{4,200}[»”\"]")
_SUCCESSION = regex.compile(r"(?i)эмитенте до (?:замены|реорганизации)|замен\w+ эмитента")
_OF_THE_DEPOSITORY = regex.compile(r"(?i)(?:наименовани|лицензи|адрес|нахождени|реквизит)\w* депозитария")
_CODE = regex.compile(r"\b\w+(?:-\w+)+")
# A programme's limits are no terms of an issue.
_LIMIT = regex.compile(
    r"(?i)^\W?(?:предельн|максимальн)\w+ (?:объем|сумм|срок)|^(?:до|не более) \d[\d ]+ 000 000\b"
    r"|^\W?срок погашения\W+не позднее"
)
_RENAMING_WEIGHT = 3
_SHORTEST_TERM_DAYS = 28


def read_edit(matcher: Matcher, index: int, text: EditText, issuer_key: str, all_series: list[str]) -> Edit:
    heading = [matcher.lexed(piece.text[:1000].replace("\n", " ")) for piece in text.heading]
    sections = _sections(matcher, heading)
    series = tuple(key for lexed in heading for key in lexed.series_keys)
    # A table's cell may name a series by its code alone.
    codes = [series_key(code) for lexed in heading[-1:] for code in _CODE.findall(lexed.text)]
    series = series or tuple(code for code in codes if code in all_series)
    series = series or (matcher.lexed(text.scope.text).series_keys if text.scope else ())
    named = [token.value for lexed in heading[-1:] for token in lexed.tokens if token.kind is Kind.COUPONS]
    coupons = named[0].numbers if named and not named[0].onward else ()
    place = _QUOTED_TITLE.sub("", " ".join(lexed.text for lexed in heading[-1:]))
    clauses = _clauses(heading[-1:]) or (_clauses(heading[-2:]) if text.fragment else ())

    # A successor takes the issuer's place, so any name that the text gives the issuer is its own.
    key = "" if _SUCCESSION.search(place) else issuer_key

    watched: list[Quote] = []

    def read(lines: list[Line]) -> list[Statement]:
        outline = Outline(matcher, sections, always=tuple(sections[:-1]))
        walker = Walker(matcher, "amendment", outline, key, fragment=text.fragment)
        statements = walker.read(lines, CouponSet(coupons) if coupons else None)
        if lines is text.new:
            # An edit's figures are accounted for by `unread_figures`; the watch rules add what changes words alone.
            watched.extend(s.quotes[0] for s in statements if s.field == WATCHED and "figure" not in s.value)
        return [statement for statement in statements if statement.field not in ("/filing/date", WATCHED)]

    old, new = read(text.old), read(text.new)
    if sections and not (old or new or text.fragment) and _is_only_a_number(heading, clauses):
        # A filing that is numbered straight through does not follow the official form, so the number misleads.
        by_number, sections = sections, []
        old, new = ([said for said in read(side) if said.weight] for side in (text.old, text.new))
        sections = sections if old or new else by_number
    if len(text.old) == len(text.new) == 1 and _renames_issuer(matcher, text, issuer_key):
        for side, piece in ((old, text.old[0][0]), (new, text.new[0][0])):
            side.append(Statement("/issuer/name", piece.text, "amendment.renaming", piece.quotes(), _RENAMING_WEIGHT))
    is_fragment = text.fragment or (not old and not new and len(text.old) == len(text.new) == 1)
    replaced = (_unquoted(text.old[0][0]), _unquoted(text.new[0][0])) if is_fragment and text.old and text.new else None
    unread = unread_figures(matcher, text, new, sections)
    if replaced and not (unread or new) and bears_on_terms(sections) and _changes_a_term(matcher, *replaced):
        unread = replaced[1].quotes()
    quotes = [quote for piece in text.heading[-1:] for quote in piece.quotes()]
    # Rows under an instruction whose verb is not known, or plain words that gave nothing.
    has_loose_rows = (
        text.unsided and not (text.old or text.new) and text.heading and text.heading[-1].text.endswith(":")
    )
    is_lost = text.is_puzzling or has_loose_rows or (text.is_plain and bool(sections) and not (new or unread))
    if is_lost and (not sections or bears_on_terms(sections)):
        unread = quotes
    return Edit(
        index,
        sections,
        series,
        old,
        new,
        [] if text.is_puzzling else read(text.unsided),
        text.deletes,
        list(dict.fromkeys(unread + watched)),
        _reserving(matcher, text),
        quotes,
        coupons,
        clauses,
        (replaced[0].text, replaced[1].text) if replaced else None,
    )


def bears_on_terms(sections: Iterable[str]) -> bool:
    return not _BEARING_ON_TERMS.isdisjoint(sections)


def _reserving(matcher: Matcher, text: EditText) -> list[Quote]:
    """Words that limit the instruction itself. They stand after the last quotation of a side's cell."""
    quotes = []
    for side in (text.old, text.new):
        for piece in side[-1][-1:] if side else ():
            cell = whole_cell(piece.row, piece.cell)
            tail = cell.part(max(map(cell.text.rfind, '»"')) + 1)
            is_quoted = text.fragment or piece.text.startswith(("«", '"'))
            if is_quoted and tail.start and matcher.grammar.wordings["reserves"].match(tail.text.lstrip(",.; ")):
                quotes += tail.quotes()
    return quotes


def _is_only_a_number(heading: list[Lexed], clauses: tuple[str, ...]) -> bool:
    return (
        bool(clauses) and "." not in "".join(clauses) and not any(_QUOTED_TITLE.search(each.text) for each in heading)
    )


def _changes_a_term(matcher: Matcher, old: Piece, new: Piece) -> bool:
    """Whether other coupons or another percent take the place of those named."""
    kinds = (Kind.COUPONS, Kind.PERCENT, Kind.ANNUAL)
    before, after = ([t.value for t in matcher.lexed(side.text).tokens if t.kind in kinds] for side in (old, new))
    return bool(after) and before != after


def _renames_issuer(matcher: Matcher, text: EditText, issuer_key: str) -> bool:
    """Whether one full name replaces another, and the title page bears either."""
    sides = [matcher.lexed(side[0][0].text).tokens for side in (text.old, text.new)]
    names = [tokens[0].value for tokens in sides if len(tokens) == 1 and tokens[0].kind is Kind.ORGANISATION]
    are_full = len(names) == 2 and all(name.as_printed and not name.short for name in names)
    return are_full and issuer_key in (name_key(name.name) for name in names)


def _clauses(heading: list[Lexed]) -> tuple[str, ...]:
    """The clauses that a heading cites, less those that only enclose another."""
    cited = [token.value for lexed in heading for token in lexed.tokens if token.kind is Kind.CLAUSE]
    return tuple(clause for clause in cited if not any(other.startswith(f"{clause}.") for other in cited))


def _sections(matcher: Matcher, heading: list[Lexed]) -> list[str]:
    """The sections that a heading names: by a clause's quoted title, else by its number, else in its own words."""
    outline = Outline(matcher, [])
    text = " ".join(lexed.text for lexed in heading)
    on_title_page = ["title"] if matcher.grammar.wordings["title_page"].search(text) else []
    titles = [matcher.lexed(title[1:-1]) for title in _QUOTED_TITLE.findall(text)]
    clauses = [token.value for lexed in heading for token in lexed.tokens if token.kind is Kind.CLAUSE]
    clauses = clauses or regex.findall(r"^\d+(?:\.\d+)+", heading[-1].text if heading else "")
    by_number = [
        name
        for clause in clauses[::-1]
        for known in (clause, ".".join(clause.split(".")[:2]))
        for name, section in matcher.grammar.sections.items()
        if known in section.clauses
    ]
    by_title = [outline.section_named(title, 30, whole=True) for title in titles[::-1]]
    in_own_words = heading[::-1] if not clauses else heading[-1:] if not titles and "." not in clauses[-1] else []
    by_words = [outline.section_named(lexed, 30, whole=True) for lexed in in_own_words]
    by_title = [name or outline.section_titled(title) for name, title in zip(by_title, titles[::-1], strict=True)]
    # «… раздел 9 «Условия погашения и выплаты доходов», в отношении срока погашения»
    after_titles = matcher.lexed(_QUOTED_TITLE.split(text)[-1][:300]) if titles else None
    narrowed = outline.section_named(after_titles, 30, whole=True) if after_titles else None
    narrowed = narrowed or ("depository" if heading and _OF_THE_DEPOSITORY.search(heading[-1].text) else None)
    name = next(
        filter(None, (narrowed, *by_title[:1], *by_words[: not titles], *by_number, *by_title, *by_words)), None
    )
    name = name or (outline.section_named(heading[-1], 3, whole=True) if heading else None)
    if name and matcher.grammar.sections[name].ignored and not by_title:
        name = None
    return on_title_page + ([name] if name else [])


def _figures(matcher: Matcher, lines: list[Line]) -> list[tuple[Token, Piece]]:
    return [
        (token, paragraph.part(place.start, place.end))
        for line in lines
        for cell in line
        for paragraph in cell.split("\n")
        for place, sentence in matcher.sentences(paragraph.text)
        if sentence.has_figures and not sentence.is_instruction and not _LIMIT.search(sentence.text)
        for token in sentence.tokens
        if token.kind in _FIGURES
    ]


def unread_figures(matcher: Matcher, text: EditText, read: list[Statement], sections: Iterable[str]) -> list[Quote]:
    """The sentences of the new side that hold a new figure and gave no statement."""
    about_terms = not _TERM_SECTIONS.isdisjoint(sections)
    before = Counter(str(token.value) for token, _ in _figures(matcher, text.old))
    covered = [quote for statement in read if statement.field != "/expected" for quote in statement.quotes]
    unread: list[Quote] = []
    for token, sentence in _figures(matcher, unquoted(text.new)):
        # Rows added to a table come without its header, which tells what a bare number is.
        is_bare = text.adds and token.kind is Kind.NUMBER and sentence.cell > 1 and token.value < 100
        loosely = about_terms and (text.fragment or not covered)
        if str(token.value) in before or not (is_bare or _may_be_a_term(token, loosely=loosely)):
            continue
        quotes = sentence.quotes()
        figure = sentence.part(token.start, token.end).quotes()[0]
        is_read = any(quote.block == figure.block and figure.text in quote.text for quote in covered)
        if not is_read and quotes[0] not in unread:
            unread += quotes
    return unread


def _may_be_a_term(token: Token, *, loosely: bool) -> bool:
    if token.kind in (Kind.OFFSET, Kind.SPAN, Kind.DAY):
        is_long = (
            token.value.get("days", token.value.get("working_days", _SHORTEST_TERM_DAYS + 1)) > _SHORTEST_TERM_DAYS
        )
        return bool(is_long and (loosely or token.kind is Kind.OFFSET))
    if token.kind is Kind.NUMBER:
        return "," in token.text or bool(loosely and token.value >= 100 and token.value != 365)
    return token.kind in _TERM_FIGURES or (loosely and token.value != 100)


def _unquoted(piece: Piece) -> Piece:
    quoted = regex.fullmatch(r"«([^«»]+)»[.;,]?", piece.text)
    return piece.part(*quoted.span(1)) if quoted and " " in quoted[1] and quoted[1][0].islower() else piece
