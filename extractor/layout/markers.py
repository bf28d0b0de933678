"""The phrases by which an amendment marks an edit and its old and new sides."""

from typing import Literal, NamedTuple

import regex

Side = Literal["old", "new"]

_OF_WHAT = r"(?:[ ](?:решения|программы|проспекта|условий|документа|сертификата|пункта|текста|о|выпуске|ценных|бумаг|облигаций|биржевых|[\d.]+))*"
_OLD = rf"""(?:текст[ ](?:в[ ])?)?(?:изменяем|стар|прежн|действующ|действовавш|предыдущ|текущ|первоначальн|исходн|существующ|утвержденн|зарегистрированн|заменяем|исключаем)
        \w+[ ](?:редакци\w+|текст\w*|формулировк\w+){_OF_WHAT}
    |(?:текст|редакция){_OF_WHAT},?[ ](?:до[ ](?:внесения[ ])?изменени\w+|подлежащ\w+[ ](?:изменению|замене|исключению))|было|до[ ](?:внесения[ ])?изменени\w+"""
_NEW = rf"""(?:текст[ ](?:в[ ])?)?(?:нов|измененн|предлагаем|утверждаем)\w+[ ](?:редакци\w+|текст\w*|формулировк\w+){_OF_WHAT}
        (?:,?[ ]с[ ](?:учетом[ ])?(?:внесенн\w+[ ]|вносим\w+[ ])?изменени\w+)?
    |(?:текст|редакция){_OF_WHAT}[ ](?:после|с[ ]учетом|с)[ ](?:внесения[ ]|внесенн\w+[ ]|вносим\w+[ ])?изменени\w+|стало|после[ ](?:внесения[ ])?изменени\w+"""
_MARKER = regex.compile(
    rf"(?:[^:]{{0,40}},[ ]|[\d.]{{2,8}}[ ]|[а-б]\)[ ])?(?:в[ ])?(?:(?P<old>{_OLD})|(?P<new>{_NEW}))(?:[ ]?\([^()]{{0,80}}\))?(?:[ ]?:[ ]?|\.?$)".replace(
        "е", "[её]"
    ).replace("[а-б]", "[аб]"),
    regex.IGNORECASE | regex.VERBOSE,
)
_MAY_BE_MARKER = regex.compile(r"(?i)редакци|текст|формулировк|^было|^стало|изменени")
_PLACE = r"(?:(?:под)?пункт|п\.|пп\.|раздел|абзац|титульн|предложени|таблиц|строк|преамбул|приложени|образ[ец]|лицев|оборотн)"
_VERB = r"(?:внести|изложить|дополнить|исключить|удалить|заменить|изменить|читать|признать|добавить)"
_OPENS_EDIT = regex.compile(
    rf"(?i)(?:(?:\d{{1,3}}(?:\.\d{{1,2}})?|[а-я])[.)] ?|[-–—] )?(?:{_VERB}\b|изменение (?:№ ?)?\d|изменени\w (?:в |вносятся в )?{_PLACE}"
    r"|по (?:всему )?тексту)"
    rf"|\d{{1,3}}[.)] ?(?:в |на |из )?(?:\w+ )?{_PLACE}|(?:в |на )?(?:{_PLACE}\w* ?\d|титульн\w+ лист)[^:]{{0,250}}:?$"
)
_COMMAND = regex.compile(
    r"(?i)(?P<restate>(?:изложить|излагается|излагаются|читать|утвердить)\b[^:]{0,300}?(?:редакции|образом)(?: с изменениями)?|заменить (?:на )?(?:следующи\w+ )?(?:текст|абзац|таблиц)\w*[^:«]{0,40}(?=:))"
    r"|(?P<add>(?:дополнить|дополняется|добавить)\b(?:[^:]{0,400}?(?:содержания|словами|текстом(?=:))|[^:]{0,300}(?=:)))"
    r"|(?P<delete>(?:исключить|удалить|исключается из|признать утратив\w+ силу)\b)"
    r"|(?P<replace>заменить\b|заменя[ею]тся (?:словами|на «|цифрами)|читать(?: как|:| «))"
)
_MAY_BE_COMMAND = regex.compile(
    r"(?i)изл[оа][жг]|читать|утвердить|замен[ия][тею]|дополн[ия][тею][ьт]|добавить|исключить|удалить|утратив"
)


class Marker(NamedTuple):
    side: Side
    end: int


def side_marker(text: str) -> Marker | None:
    """«Текст изменяемой редакции:» and its like, where it opens the text."""
    head = text[:240].partition("\n")[0]
    match = _MARKER.match(head) if _MAY_BE_MARKER.search(head[:100]) else None
    return Marker("old" if match["old"] else "new", match.end()) if match else None


def command_in(text: str) -> regex.Match[str] | None:
    """The verb of an instruction: restate, add, delete or replace (the match's last group)."""
    head = text[:1500]
    match = _COMMAND.search(head) if _MAY_BE_COMMAND.search(head) else None
    # «Эмитент вправе заменить агента» is a term of the bond, not an instruction.
    modal = match and regex.search(
        r"(?i)(?:вправе|может|могут|право|обязан\w*|решение|чтобы)\W+(?:\w+\W+){0,4}$",
        head[max(0, match.start() - 60) : match.start()],
    )
    return None if modal and not _OPENS_EDIT.match(head) else match


def opens_edit(text: str) -> bool:
    return bool(_OPENS_EDIT.match(text[:400]) or command_in(text))
