"""Splits a file into its filings, and each filing into stamp, title page and body."""

from dataclasses import dataclass

import regex

from extractor.layout.markers import cites_a_place, command_in, opens_edit, side_marker
from extractor.layout.rows import Line, Piece, Row, lines_of_row
from extractor.layout.titles import OTHER, RESULTS, is_about_bonds, issuer_after_title, name_alone, title_at
from extractor.layout.wordings import Wordings

_FIRST_CLAUSE = regex.compile(r"(?i)1\. ?вид\b.{0,40}ценных бумаг")
_NOTICE_CLAUSE = regex.compile(r"(?i)(?:1\. ?)?общие сведения$")
_NOTICE_ISSUER = regex.compile(r"(?i)(?:1\.1\.? ?)?полное .{0,120}наименование")
_BODY = regex.compile(
    r"(?:\d{1,2}(?:\.\d{1,2})*\.|[IVX]+\.|\d\.\d) ?\p{L}"
    r"|(?i:введение$|оглавление$|содержание$|раздел [\dIV]|статья \d|часть \w\.|§)"
)
_STAMP = regex.compile(
    r"(?i)зарегистрирован|допущен|утвержден|образец|приложение|лицевая сторона|изменения (?:утверж|зарег)"
    r"|дата (?:регистрации|присвоения)"
    r"|(?:государственный |индивидуальный )?(?:регистрационный|идентификационный) номер"
)
# An order describes the bond in its first item.
_PREAMBLE = regex.compile(
    r"(?i)1\. (?:(?:внести )?в решение .{0,500}номер.{0,400}изменени[яе]:$|утвердить прилагаемые )"
)
_OF_CHANGES = regex.compile(r"изменени|поправк|изменить|изменя[ею]тся")
_OF_A_NOTICE = regex.compile(
    "сообща|сообщение|уведомля|уведомление|объявление|извеща|существенн|дата события|об (?:определ|установл|итогах)"
)
_PART = regex.compile(r"(?:(?:Перво|Второ)е|Часть первая)\. ")
_ISSUE_DOCUMENTS = ("decision", "certificate", "conditions")
_LONGEST_STAMP = 80
_LONGEST_TITLE_PAGE = 60


@dataclass
class FilingText:
    kind: str
    # What stands above the title: the registrar's stamp, or a certificate's letterhead.
    stamp: list[Line]
    title_page: list[Line]
    body: list[Line]
    issuer: Piece | None = None
    # False where the front page is lost or the kind was told from the body.
    titled: bool = True

    @property
    def lines(self) -> list[Line]:
        return self.stamp + self.title_page + self.body


@dataclass
class _Opening:
    kind: str
    start: int
    title: int | None
    issuer: Piece | None = None


def split_filings(words: Wordings, rows: list[Row]) -> list[FilingText]:
    """The filings about bonds in a file, in order."""
    lines = [line for row in rows for line in lines_of_row(row)]
    openings = _openings(words, lines) or [_Opening(_kind_from_body(words, lines), 0, None)]
    ends = [opening.start for opening in openings[1:]] + [len(lines)]
    filings = [_filing(words, opening, lines, end) for opening, end in zip(openings, ends, strict=True)]
    return [filing for filing in filings if filing.kind != OTHER and is_about_bonds(filing.title_page + filing.body)]


def _openings(words: Wordings, lines: list[Line]) -> list[_Opening]:
    openings: list[_Opening] = []
    in_body = seen_first_clause = False
    for index, line in enumerate(lines):
        text = line[0].text
        current = openings[-1] if openings else None
        opening = None
        is_first_clause = text[:1] == "1" and bool(_FIRST_CLAUSE.match(text))
        if title := title_at(words, lines, index):
            opening = _titled(words, lines, index, *title, current, in_body=in_body)
        elif (
            len(text) < 20
            and _NOTICE_CLAUSE.match(text)
            and any(_NOTICE_ISSUER.match(after[0].text) for after in lines[index + 1 : index + 2])
        ):
            if current is None or in_body:
                heading = next((at for at in range(max(0, index - 3), index) if title_at(words, lines, at)), index)
                opening = _Opening("notice", heading if current else 0, None)
            elif current.kind != "notice":
                current.kind = "notice" if current.kind == OTHER else current.kind
        elif is_first_clause:
            if current is None:
                opening = _Opening("decision", 0, None)
            elif seen_first_clause and current.kind in _ISSUE_DOCUMENTS:
                opening = _Opening(current.kind, index, None)
        if opening:
            openings.append(opening)
            in_body = seen_first_clause = False
        seen_first_clause = seen_first_clause or is_first_clause
        if not in_body and openings:
            in_body = (
                _opens_body(words, openings[-1].kind, line)
                or index - openings[-1].start > _LONGEST_STAMP + _LONGEST_TITLE_PAGE
            )
    return openings


def _titled(
    words: Wordings, lines: list[Line], index: int, kind: str, rest: Piece, current: _Opening | None, *, in_body: bool
) -> _Opening | None:
    """A title starts a filing unless it is only cited: after the first, it needs a title page around it."""
    floor = (current.title or current.start) + 1 if current else 0
    start = _stamp_start(lines, index, floor) if current else 0
    issuer = issuer_after_title(kind, rest, lines[index + 1 : index + 6]) if kind != "notice" else None
    if kind == "certificate":
        above = (name_alone(line[0]) for line in lines[max(start, index - 12) : index])
        issuer = next(filter(None, above), None) or issuer
    if current is None:
        return _Opening(kind, 0, index, issuer) if index < _LONGEST_STAMP or issuer else None
    capitals = lines[index][0].text[:10].isupper()
    if not in_body and not (capitals and issuer and current.issuer and issuer != current.issuer):
        if current.kind == OTHER or (capitals and issuer and not lines[current.title or 0][0].text[:10].isupper()):
            current.kind, current.title, current.issuer = kind, index, issuer
        return None
    if kind in ("notice", OTHER) or not (issuer or (capitals and (start < index or kind == "certificate"))):
        return None
    if current.kind == "amendment":
        quoted = any(
            side_marker(words, line[0].text) or opens_edit(words, line[0].text)
            for line in lines[max(0, start - 2) : index]
        )
        if kind == "certificate" or quoted:
            return None
    return _Opening(kind, start, index, issuer)


def _stamp_start(lines: list[Line], title: int, floor: int) -> int:
    start = title
    for index in range(title - 1, max(floor, title - 25) - 1, -1):
        text = lines[index][0].text
        if _STAMP.match(text) or name_alone(lines[index][0]):
            start = index
        elif (
            len(text) > 200
            or _BODY.match(text)
            or (text.endswith(".") and len(text) > 40 and not regex.search(r"\d", text))
        ):
            break
    return start


def _opens_body(words: Wordings, kind: str, line: Line) -> bool:
    text = line[0].text
    if kind == "amendment" and _PREAMBLE.match(text) and not cites_a_place(words, text):
        return False
    if kind == "amendment" and (
        opens_edit(words, text) or _PART.match(text) or any(side_marker(words, piece.text) for piece in line)
    ):
        return True
    return bool(_BODY.match(text))


def _filing(words: Wordings, opening: _Opening, lines: list[Line], end: int) -> FilingText:
    title = opening.start if opening.title is None else opening.title
    last = min(end, title + _LONGEST_TITLE_PAGE)
    first = title + (opening.title is not None)
    body = next((index for index in range(first, last) if _opens_body(words, opening.kind, lines[index])), last)
    parts = lines[opening.start : title], lines[title:body], lines[body:end]
    kind = "notice" if opening.kind == RESULTS else opening.kind
    return FilingText(kind, *parts, issuer=opening.issuer, titled=opening.title is not None)


def _kind_from_body(words: Wordings, lines: list[Line]) -> str:
    if any(side_marker(words, piece.text) for line in lines for piece in line):
        return "amendment"
    opening = " ".join(piece.text[:300] for line in lines[:12] for piece in line).lower()
    if any(line[0].text.startswith("ИЗМЕНЕНИ") for line in lines[:12]):
        return "amendment"
    if _OF_CHANGES.search(opening) and any(command_in(words, line[0].text) for line in lines[:60]):
        return "amendment"
    return "notice" if _OF_A_NOTICE.search(opening) else "decision"
