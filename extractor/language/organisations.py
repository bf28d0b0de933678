"""Names of organisations: a legal form and a quoted name."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import regex

from extractor.language.identifiers import latin
from extractor.language.tokens import Kind, Token

# Each legal form in the nominative. A hyphen parts the stem from the ending that declines.
_FORMS = (
    "небанковск-ая кредитн-ая организаци-я",
    "публичн-ое акционерн-ое обществ-о",
    "непубличн-ое акционерн-ое обществ-о",
    "открыт-ое акционерн-ое обществ-о",
    "закрыт-ое акционерн-ое обществ-о",
    "акционерн-ое обществ-о",
    "обществ-о с ограниченной ответственностью",
    "компани-я с ограниченной ответственностью",
    "акционерн-ый коммерческ-ий банк-",
    "коммерческ-ий банк-",
    "акционерн-ый банк-",
    "акционерн-ая компани-я",
    "некоммерческ-ое партнерств-о",
    "государственн-ая корпораци-я",
    "государственн-ая компани-я",
    "международн-ая компани-я",
    "федеральн-ое государственн-ое унитарн-ое предприяти-е",
    "государственн-ое унитарн-ое предприяти-е",
    "банк-",
)
_DECLINED = {regex.sub(r"-\w*", r"\\w{0,3}", form).replace("е", "[её]"): form.replace("-", "") for form in _FORMS}
_FORM = "(?i:" + "|".join(_DECLINED) + ")"
_NOMINATIVES = [(regex.compile(rf"(?i)\b{pattern}\b"), form) for pattern, form in _DECLINED.items()]
_SHORT_FORM = r"(?:ООО|ОАО|ЗАО|ПАО|АО|НКО|АКБ|КБ|НП|ФГУП|ГУП|МКПАО|МКООО|СФО|МФК|МКК)"
_QUOTED = (
    r"""[«“„"][^\s«»“”"][^«»“”"]{0,120}?(?:(?:[«“„]|(?<=[ -])")[^«»“”"]{1,100}){0,2}[»”“"]{1,3}"""
    r"""(?:[^«»“”"(),.;:]{1,40}»)?"""
)
_TRAILING_FORM = rf"(?: ?\((?:{_FORM}|{_SHORT_FORM})\))"
_ORGANISATION = regex.compile(
    rf"\b(?:(?P<form>{_FORM}(?:(?: [-–] |,? ){_FORM}){{0,2}})"
    rf"(?: (?!далее)[\p{{L}}-]{{3,}}){{0,4}}? ?{_QUOTED}{_TRAILING_FORM}?"
    rf"|(?P<form>{_FORM})(?: \p{{Lu}}[\p{{L}}.-]*){{1,3}}{_TRAILING_FORM}"
    rf"|(?P<form>(?i:министерств|департамент|комитет|управлени|администраци|правительств|мэри)\w{{0,2}})"
    r"(?: (?!является|далее|от\b|в\b|на\b)[\p{L}-]+){1,7}?"
    r"(?: \p{Lu}[\p{L}-]+(?: област\w+| кра[йя]| автономного округа| Федерации)?)+"
    rf"|{_SHORT_FORM}(?: {_SHORT_FORM}){{0,2}}(?: ?{_QUOTED}{_TRAILING_FORM}?| \p{{Lu}}{{2,8}}\b))"
)
# What a name must hold: a legal form with a quotation mark, a short form, a form in brackets, or a state body.
# Lower case is sought word by word: a pattern that opens with a common letter is slow.
_FORM_WORDS = ("бществ", "омпани", "анк", "рганизаци", "артнерств", "орпораци", "редприяти")
_CAPITAL_FORM_WORD = re.compile("|".join(_FORM_WORDS).upper())
_STATE_WORDS = ("инист", "епартамент", "омитет", "равительств", "эри", "бщество)")
_MAY_BE_UNQUOTED = re.compile("АО|ООО|НКО|КБ|НП|ГУП|СФО|МФК|МКК|Управлени|МИНИСТ|ДЕПАРТАМЕНТ|КОМИТЕТ|ПРАВИТЕЛЬСТВ")
_STATE_BODY = regex.compile(r"(?i)(министерств|правительств|управлени|администраци|мэри|департамент|комитет)\w{0,2}\b")
_STATE_BODY_ENDINGS = {"министерств": "о", "правительств": "о", "управлени": "е", "администраци": "я", "мэри": "я"}
_LEGAL_FORM = regex.compile(rf"\b(?:{_FORM}|{_SHORT_FORM})\b")


class Organisation(NamedTuple):
    name: str
    short: bool
    # False where the name was printed in another case and has been put in the nominative.
    as_printed: bool


def find_organisations(text: str) -> Iterator[Token]:
    holds = text.__contains__
    may_be_quoted = any(map(holds, '«"“„')) and (any(map(holds, _FORM_WORDS)) or _CAPITAL_FORM_WORD.search(text))
    if not (may_be_quoted or _MAY_BE_UNQUOTED.search(text) or any(map(holds, _STATE_WORDS))):
        return
    for match in _ORGANISATION.finditer(text):
        printed = _without_outer_quote(match[0])
        name = _nominative(printed, len(match["form"] or ""))
        organisation = Organisation(name, match["form"] is None, name == printed)
        yield Token(Kind.ORGANISATION, match.start(), match.start() + len(printed), value=organisation)


def _without_outer_quote(name: str) -> str:
    while name.count("»") > name.count("«") > 0:
        name = name[: name.rindex("»")].rstrip()
        name = name[: name.rindex("»") + 1]
    return name


def _nominative(name: str, form_length: int) -> str:
    form = name[:form_length]
    if body := _STATE_BODY.fullmatch(form):
        declined = body[1] + _STATE_BODY_ENDINGS.get(body[1].lower(), "")
        return name if declined.lower() == form.lower() else declined + name[form_length:]
    for pattern, nominative in _NOMINATIVES:
        form = pattern.sub(lambda match, to=nominative: _cased_like(match[0], to), form)  # type: ignore[misc]
    return form + name[form_length:]


def _cased_like(printed: str, nominative: str) -> str:
    if printed.lower().replace("ё", "е") == nominative:
        return printed
    return nominative.upper() if printed.isupper() else printed[0] + nominative[1:]


def has_legal_form(text: str) -> bool:
    return bool(_LEGAL_FORM.search(text))


def is_legal_form(text: str) -> bool:
    return len(text) < 60 and bool(_LEGAL_FORM.fullmatch(text))


@lru_cache(maxsize=1000)
def name_key(name: str) -> str:
    """The name without its legal form, case or quotes: it survives ОАО becoming ПАО."""
    quoted = regex.search(r"[«“„\"].*[»”“\"]", name)
    core = quoted[0] if quoted else _LEGAL_FORM.sub("", name)
    return regex.sub(r"\W", "", latin(core.upper().replace("Ё", "Е")))
