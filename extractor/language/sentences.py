"""A paragraph to sentences. A colon or a semicolon ends one too, so a label stands apart from its value."""

import re
from dataclasses import dataclass

_ABBREVIATIONS = (
    "г гг гор д ул пер пр просп наб пл ш б-р обл р-н пос с ст стр корп к оф кв пом помещ комн ком эт лит вл влд вн тер "
    "им п пп ч т тел руб коп тыс млн млрд долл шт см абз разд подп мкр каб мун зд соор "
    "литер пгт дер бул туп влад пр-т пр-д пр-кт"
)
_ABBREVIATION = frozenset(_ABBREVIATIONS.split())
# These close a sentence where a capital follows: «1000 руб. Далее…».
_CLOSING = frozenset(("руб", "коп", "шт", "гг"))
# Atomic groups, since before Python 3.11.5 `re` gets a possessive repeat of a group wrong.
_STOP = re.compile(
    r"(?=[(;:.!?])(?:\((?>(?:[^()]{1,300}+|\((?>(?:[^()]{1,160}+|\([^()]{0,80}\)){0,5})\)){0,7})\)"
    r"|[;:](?= |$)"
    r"|[.!?][»”\"]?(?= [«“\"]?[A-ZА-ЯЁ]| \d{1,2}[.)] [А-Я]| [-–—] [А-Я])"
    r"|(?<=[а-я]{5})\.(?= \d[\d,]{0,5} ?(?:%|процент|\([А-Яа-я ]+\) процент)))"
)
# «г.о.», «м.р-н.», «п.г.т.», «вн.тер.г.»
_DOTTED = re.compile(r"\b(?:[гмс]\. ?[опрд]|п\.г\.т|р\.п|а\.о)$")
_LAST_WORD = re.compile(r"(\d ?)?([^\W\d]+(?:-\w)?)$")
_SERIES_LABEL = re.compile(r"сери[яи](?: [^\W\d]{4,}){0,2}$", re.IGNORECASE)
_CLAUSE_NUMBER = re.compile(
    r"[«\"]?(?:(?P<roman>(?:раздел )?[IVXХ]{1,5}|раздел \d{1,2}|часть [А-Я\d])\. ?"
    r"|(?:§ ?|статья |пункт (?=\d+\. ))?"
    r"(?P<number>\d{1,2}(?:\.\d{1,2}){1,4}(?:\.? |\.(?=[^\W\d]))|\d{1,2}(?:\(\d\))?\. ?(?=[^\d\s])))"
    r"(?!купон\b(?!.\w)|%|процент(?:а|ов)?\b)",
    re.IGNORECASE,
)
_BULLET = re.compile(r"[«\"]?(?:[-–—−•·▪●*\uf000-\uf8ff] ?|\(?(?:\d{1,2}|[а-яa-z])\)\.? )")
_CITED_CLAUSE = re.compile(r"\d\. (?:Решени[яи]|Программы|Проспекта|Условий)\b")
_PREDICATE = re.compile(
    r"[^,(]{0,300}?\b(?:\w{2,}(?:[еиюяа]тся|[аяуе][ею]т)|вправе|да[её]т|мо[жг][еу]т|нес[еу]т|подлеж[аи]т|обязан[аы]?|рав(?:ен|н[аоы])"
    r"|(?:предусмотр|установл|определ|обеспеч|привлеч)(?:ен[аоы]?|ен))\b",
    re.IGNORECASE,
)
_LONGEST = 4000


@dataclass(slots=True)
class Sentence:
    start: int
    end: int
    # The clause number that opens the paragraph: (9, 2) for «9.2.», () for a part such as «IX.».
    clause: tuple[int, ...] | None = None
    bullet: bool = False


def ends_in_abbreviation(text: str) -> bool:
    """Whether a full stop right after this text leaves the sentence open."""
    if len(text) > 6 and text[-7:].isalpha():
        return False  # Longer than any abbreviation.
    last = _LAST_WORD.search(text[-14:])
    if last is None:
        return False
    word = last[2]
    if _DOTTED.search(text[-8:]):
        return True
    if text.endswith((" б.п", " б. п")) or re.search(r"\d п\. ?п$", text[-8:]):
        return False
    if word.lower() == "г" and re.search(r"\d ?\d ?\d ?\d ?г$", text[-10:], re.IGNORECASE):
        return False
    return (word.lower() in _ABBREVIATION and word.lower() not in _CLOSING) or (
        len(word) == 1 and word.isupper() and not re.search(r"[-+=\d] ?\w$", text[-3:])
    )


def has_predicate(text: str) -> bool:
    """Whether the main clause has a verb, which a heading has not."""
    return bool(_PREDICATE.match(text))


def split_sentences(text: str) -> list[Sentence]:
    """Sentences without their clause numbers and bullets."""
    ends = [stop.end() for stop in _STOP.finditer(text) if _ends_sentence(text, stop)]
    sentences = []
    start = 0
    for end in (*ends, len(text)):
        start += text[start : start + 1] == " "
        clause = None
        if numbered := _CLAUSE_NUMBER.match(text, start, end) if not start else None:
            clause = tuple(map(int, re.findall(r"\d+", numbered["number"] or "")))
            start = numbered.end()
        bullet = _BULLET.match(text, start, end)
        start = bullet.end() if bullet else start
        # Text with no stops is cut, so that no pattern ever runs over an endless sentence.
        sentences += [Sentence(at, min(at + _LONGEST, end), clause, bool(bullet)) for at in range(start, end, _LONGEST)]
        start = end
    return sentences


def _ends_sentence(text: str, stop: re.Match[str]) -> bool:
    if (mark := text[stop.start()]) in "(;":
        return mark == ";"
    before = text[max(0, stop.start() - 40) : stop.start()]
    if mark == ".":
        opens_paragraph = stop.start() < 16 and re.fullmatch(
            r"(?i)[«\"]?(?:(?:раздел |статья |§ ?)?[\d.()IVXХ]+|часть \w)", before
        )
        return not (opens_paragraph or ends_in_abbreviation(before) or _CITED_CLAUSE.match(text, stop.start() - 1))
    # The lexer knows a series by the word before it, so they stay together.
    return not (mark == ":" and _SERIES_LABEL.search(before))
