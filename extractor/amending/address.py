"""Where an edit's heading says that it goes."""

from dataclasses import dataclass, replace

import regex

from extractor.amending.clauses import Number, number_of
from extractor.language.numerals import ordinal_of
from extractor.layout.edits import EditText
from extractor.layout.rows import Line
from extractor.layout.wordings import Wordings
from extractor.rules.statement import Edit

_QUOTED = regex.compile(r"«(?:[^«»]|«[^«»]*»){4,}»|[“\"][^“”\"]{4,}[”\"]")
_CITED_NUMBER = regex.compile(r"(?i)(?:\bпп?\.|пункт\w*|раздел\w*) ?(\d+(?:\.\d+)*)")
_NUMBER = regex.compile(r"\d+(?:\.\d+)*")
_LISTED_NUMBERS = regex.compile(r"(?i)(?:\bпп\.|(?:пункт|раздел)(?:ы|ах|ов|ами?)) ?(\d[\d.]*(?:(?:,| и) \d[\d.]*)+)")
_QUOTED_NUMBER = regex.compile(r"(?i)(?:\bпп?\.|пункт\w*) ?«(\d+(?:\.\d+)+)")
_COUNTING = regex.compile(r"\d+(?:\.\d+)+|\d+(?:-[а-я]{1,3}\b)?|[^\W\d]+|[-–—,]")
_FROM_THE_END = {"последн": -1, "предпоследн": -2}
_JOINING, _THROUGH = ("и", ",", "с", "со"), ("по", "-", "–", "—")
_IN_A_TABLE = "<table>|<table_row>"
_LONGEST_RANGE = 200
_DOCUMENTS = {
    "of_the_programme": ("programme",),
    "of_the_prospectus": ("prospectus",),
    "of_the_placement_terms": ("placement_terms",),
    "of_the_decision": ("decision", "conditions"),
    "of_the_certificate": ("certificate",),
}


@dataclass(frozen=True)
class Address:
    clauses: tuple[Number, ...] = ()
    # True for «пункты 7.1 – 7.3».
    is_range: bool = False
    title_page: bool = False
    everywhere: bool = False
    all_cases: bool = False
    # Counted from 1; -1 is the last.
    paragraphs: tuple[int, ...] = ()
    sentences: tuple[int, ...] = ()
    rows: tuple[int, ...] = ()
    table: bool = False
    # «Сведения о купонах с 21 по 40»: the entries of a table or a list.
    coupons: tuple[int, ...] = ()
    item: str = ""
    first_words: str = ""
    goes_before: bool = False
    # True where it counts the text as this amendment's earlier edits have left it.
    is_renumbered: bool = False
    # True where it names some part of its clause, whether or not that part could be told.
    is_partial: bool = False
    # The same, for words that are replaced.
    is_narrowed: bool = False
    # True where it quotes some words of the clause, in a way that was not understood.
    cites_words: bool = False

    @property
    def names_a_part(self) -> bool:
        return any((self.paragraphs, self.sentences, self.rows, self.table, self.coupons, self.item, self.first_words))


def address_of(words: Wordings, edit: EditText, read: Edit, previous: Address | None) -> Address:
    """An item that names only a part of a clause is in the clause that the heading or the edit above it names."""
    tail = edit.tail.lstrip('»”"')
    own = (edit.heading[-1].text if edit.heading else "").removesuffix("«") + tail
    numbers = _clauses_in(own, read.clauses) or _clauses_in(tail, ())
    if edit.renumbers:
        # Only a clause that holds the rows or the items is an address here.
        numbers = _clauses_in(words["renumber"].split(own)[0], ())
    is_item = bool(
        words.compile("<part_of_a_clause>|<the_same>").search(_QUOTED.sub("", own))
        or own[:1].islower()
        or own[:1] == ","
    )
    if not numbers and is_item and not words.compile("<title_page>|<everywhere>").search(own):
        above = next(filter(None, (_clauses_in(piece.text, ()) for piece in edit.heading[-2::-1])), ())
        is_narrowed = words.compile("<narrowing>|<table>|<the_same>").search(_QUOTED.sub("", own))
        numbers = above or (previous.clauses if previous and (is_narrowed or not edit.fragment) else ())
    # The items of a list share the heading above the list.
    whole = " ".join(piece.text for piece in edit.heading[-2 if edit.fragment else -1 :]).removesuffix("«") + tail
    place, around = _QUOTED.sub("", own), _QUOTED.sub("", whole)

    def named(name: str, group: str) -> str:
        found = words[name].search(own)
        return found[group] if found else ""

    address = Address(
        clauses=numbers,
        is_range=bool(regex.search(r"\d\.? ?(?:[-–—]|по) ?\d+\.\d|пункты \d+ ?[-–—] ?\d", place, regex.IGNORECASE)),
        title_page=bool(words["title_page"].search(around if not read.clauses else place)),
        everywhere=bool(words["everywhere"].search(around)),
        all_cases=bool(words["all_cases"].search(_whole_instruction(edit))),
        paragraphs=_counted(words["paragraph"], place),
        sentences=_counted(words["sentence"], place),
        rows=_counted(words["table_row"], place),
        table=bool(words["table"].search(place)) and not words["table_row"].search(place),
        coupons=read.coupons if (edit.deletes and not edit.old) or words.compile(_IN_A_TABLE).search(place) else (),
        item=named("item", "mark").lower(),
        first_words=named("first_words", "words"),
        is_renumbered=bool(words["new_numbering"].search(place)),
        goes_before=bool(words["before_place"].search(place)),
        is_partial=bool(words["part_of_a_clause"].search(place)),
        cites_words=bool(words["before_old_words"].search(own)) and not named("first_words", "words"),
        is_narrowed=bool(words["narrowing"].search(place) or read.coupons),
    )
    if previous and words["the_same"].search(place) and words["paragraph"].search(place) and not address.paragraphs:
        return replace(address, paragraphs=previous.paragraphs, first_words=previous.first_words)
    return address


def address_above(title_page: list[Line]) -> Address | None:
    """«В таблице пункта 9.2:» heads the list of edits, and may have been left on the title page."""
    last = title_page[-1][0].text if title_page else ""
    return Address(_clauses_in(last, ())) if last.endswith(":") else None


def _clauses_in(heading: str, lexed: tuple[str, ...]) -> tuple[Number, ...]:
    """A number may stand inside a clause's quoted title. One that only encloses another is left out."""
    cited = _QUOTED_NUMBER.findall(heading) + ([] if lexed else _CITED_NUMBER.findall(_QUOTED.sub("", heading)))
    cited += [each for listed in _LISTED_NUMBERS.findall(_QUOTED.sub("", heading)) for each in _NUMBER.findall(listed)]
    numbers = list(dict.fromkeys(filter(None, map(number_of, (*lexed, *cited)))))
    return tuple(each for each in numbers if not any(other != each == other[: len(each)] for other in numbers))


def documents_named(words: Wordings, text: str) -> list[tuple[str, ...]]:
    """The documents that a title or a heading names, each as the kinds of filing that it may be."""
    return [kinds for name, kinds in _DOCUMENTS.items() if words[name].search(text)]


def documents_of(words: Wordings, edit: EditText) -> list[tuple[str, ...]]:
    return documents_named(words, _QUOTED.sub("", " ".join(piece.text for piece in edit.heading[-1:])))


def _whole_instruction(edit: EditText) -> str:
    return edit.heading[-1].row.text if edit.heading else ""


def _counted(unit: regex.Pattern[str], text: str) -> tuple[int, ...]:
    """The numbers beside a unit's name: «абзацы со второго по пятый», «в первом предложении»."""
    for named in unit.finditer(text):
        after = _run(_COUNTING.findall(_CITED_NUMBER.sub("", text[named.end() :], count=1).lower()), digits=True)
        before = _run(_COUNTING.findall(text[: named.start()].lower())[::-1], digits=False)[::-1]
        if numbers := _numbers(before) or _numbers(after):
            return numbers
    return ()


def _run(tokens: list[str], *, digits: bool) -> list[str]:
    """A bare figure before the unit is the number of the edit or of a clause."""
    run = []
    for token in tokens:
        if token not in _JOINING + _THROUGH and (_value(token) is None or (token.isdecimal() and not digits)):
            break
        run.append(token)
    return run


def _value(token: str) -> int | None:
    if figure := regex.fullmatch(r"(\d{1,3})(?:-\w+)?", token):
        return int(figure[1])
    return next((value for stem, value in _FROM_THE_END.items() if token.startswith(stem)), ordinal_of(token))


def _numbers(run: list[str]) -> tuple[int, ...]:
    numbers: list[int] = []
    for previous, token in zip(["", *run], run, strict=False):
        if (value := _value(token)) is None:
            continue
        is_range = previous in _THROUGH and numbers and 0 < value - numbers[-1] < _LONGEST_RANGE
        numbers += range(numbers[-1] + 1, value + 1) if is_range else [value]
    return tuple(numbers)
