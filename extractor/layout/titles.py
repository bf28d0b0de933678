"""Title pages: what kind of filing starts here, whose it is, and whether it is about bonds."""

import re
from itertools import zip_longest

import regex

from extractor.language.organisations import find_organisations, has_legal_form
from extractor.layout.rows import Line, Piece
from extractor.layout.wordings import Wordings

OTHER = "other"
# A report on the results of an issue: a notice with a title page.
RESULTS = "results"
_KINDS = (
    "amendment", "placement_terms", "conditions", "programme", "decision", "prospectus", "certificate", RESULTS,
    "notice", OTHER,
)  # fmt: skip
_TITLE = "|".join(f"(?P<{kind}><title_of_{kind}>)" for kind in _KINDS)
# Every built-in title opens with one of these, which are quicker to find.
_FIRST_LETTERS = re.compile(
    r"(?i)изм|доп|поп|пер|тре|чет|пят|об и|прик|пост|расп|о вн|док|усл|вто|про|ген|реш|рез|гло|сер|соо|сущ|инс|инф"
    r"|пре|раск|уве|еже|год|отч|уст|дог|\w \w \w"
)
_SPACED_OUT = regex.compile(r"(?:\w ){5,}\w\b")
_TITLE_WORDS = regex.compile(
    r"(?i)решение|изменения|сертификат|программа|проспект|условия|выпуске|выпуска|ценных|бумаг|эмиссии|облигаций|биржевых"
)
_TITLE_TAIL = regex.compile(
    r"(?i)(?:[ ,]|\((?:первая|вторая|дополнительн)[^()]*\)"
    r"|\b(?:о|в|к|и|выпуск\w*|дополнительном|ценных|бумаг|решени\w|проспект|"
    r"биржевых|коммерческих|облигаций|рамках|программы|содержащий|условия|размещения|иностранного эмитента)\b)*"
)
_SUBJECT = regex.compile(
    r"(?i)(?P<bond>облигаци|\bнот(?:ы|ах)?\b)|\bакци(?:и|й|я|ям)\b|цифров\w+ (?:финансов|прав)"
    r"|депозитарн\w+ расписк|опцион\w* эмитента|\bпа(?:и|ев)\b"
)
_FORM_LABEL = regex.compile(r"\([^()]*\)|[^:.]{60,}:")
_DESCRIPTION = regex.compile(
    r"(?i)(?:^| )(?:(?:\w+(?:ые|ие|ых|их),? ){0,6}облигаци[ий]|место нахождения|\((?:ИНН|ОГРН|указ|полное))"
)
_PROSE = regex.compile(r"[А-Я][а-я]+(?: [а-я]+){4}")
_SIDE_OF_A_SPECIMEN = regex.compile(r"(?i)(?:образец |лицевая сторона )+")
_NAME_ONLY_SLACK = 60


def title_at(words: Wordings, lines: list[Line], index: int) -> tuple[str, Piece] | None:
    """The kind of filing whose title opens this line, and what follows the title in the line."""
    piece = lines[index][0]
    text = piece.text
    if len(lines[index]) > 1 or not text[:1].isupper() or not (words.is_extended or _FIRST_LETTERS.match(text)):
        return None
    if spaced := _SPACED_OUT.match(text):
        text = _TITLE_WORDS.sub(r" \g<0> ", spaced[0].replace(" ", "")) + text[spaced.end() :]
        text = " ".join(text.split())
    # A title is often set in several short lines.
    following = " ".join(line[0].text[:80] for line in lines[index + 1 : index + 3]) if len(text) < 45 else ""
    titles = words.compile(_TITLE)
    match = titles.match(f"{text} {following}") or titles.match(text)
    if match is None:
        return None
    is_sentence = text[-1] in ".:;" and not text[: match.end()].isupper() and not text.endswith("г.")
    if (is_sentence and match.lastgroup != "notice") or regex.match(r"[^.]{0,40} [-–—] [а-я]", text[match.end() :]):
        return None
    tail = _TITLE_TAIL.match(text, min(match.end(), len(text)))
    return str(match.lastgroup), piece.part(len(piece.text) if spaced or not tail else tail.end())


def name_alone(piece: Piece) -> Piece | None:
    """The name of an organisation, where it opens the paragraph and is no part of a sentence."""
    if side := _SIDE_OF_A_SPECIMEN.match(piece.text):
        piece = piece.part(side.end())
    text = piece.text[:400]
    if not text or text[0] == "(" or not has_legal_form(text):
        return None
    first = next(find_organisations(text), None)
    if first and not first.value.as_printed:
        return None
    description = _DESCRIPTION.search(text, first.end if first else 1)
    name = (text[: description.start()] if description else text).rstrip(" ,._")
    if first and first.start == 0:
        return piece.part(
            0,
            len(name) if _is_more_of_a_name(name[first.end :]) else first.end,
        )
    plain = text[0].isupper() or text[0] in '«"'
    return (
        piece.part(0, len(name))
        if plain and len(name) < 160 and not regex.search(r"[:\d_]|(?i:директор|утвержд|президент|председател)", name)
        else None
    )


def _is_more_of_a_name(tail: str) -> bool:
    closes_a_name = tail.endswith(("»", '"')) or (tail.endswith(")") and has_legal_form(tail))
    return closes_a_name and len(tail) < _NAME_ONLY_SLACK and "далее" not in tail


def issuer_after_title(kind: str, rest: Piece, lines: list[Line]) -> Piece | None:
    """The issuer's name, which stands right under the title."""
    pieces = [piece for piece in (rest, *(line[0] for line in lines[:5] if len(line) == 1)) if piece.text]
    for piece, below in zip_longest(pieces, pieces[1:]):
        if name := name_alone(piece):
            return _with_next_line(name, below)
        if _DESCRIPTION.match(piece.text) and len(piece.text) > 60:
            break
    if kind != "prospectus" or not pieces or _SUBJECT.search(pieces[0].text[:40]) or pieces[0].text[0] == "(":
        return None
    # A foreign issuer has no Russian legal form.
    description = _DESCRIPTION.search(pieces[0].text, 1)
    name = pieces[0].part(0, description.start() if description else None)
    is_name = len(name.text) < 200 and (name.text[0].isupper() or name.text[0] in '«"') and not _PROSE.match(name.text)
    return name if is_name and ":" not in name.text else None


def _with_next_line(name: Piece, below: Piece | None) -> Piece:
    """The legal form may stand on one line and the name proper on the next."""
    goes_on = below and below.row is name.row and below.cell == name.cell and below.text.startswith(("«", '"'))
    return (
        Piece(name.row, name.cell, name.start, below.end)
        if below and goes_on and '"' not in name.text and "«" not in name.text
        else name
    )


def is_about_bonds(lines: list[Line]) -> bool:
    """Whether the first security that the text names, outside a form's own labels, is a bond."""
    for line in lines:
        pieces = line[1:] if len(line) == 2 and len(line[0].text) > 60 else line
        if subject := _SUBJECT.search(_FORM_LABEL.sub(_unless_answer, " ".join(piece.text[:3000] for piece in pieces))):
            return bool(subject["bond"])
    return False


def _unless_answer(label: regex.Match[str]) -> str:
    names_both = regex.search("(?i)акци[ийя]", label[0]) and "облигаци" in label[0].lower()
    return "" if names_both or regex.match(r"\((?:указ|вид|для)", label[0]) else label[0]
