"""The phrases by which an amendment marks an edit and its old and new sides."""

import re
from typing import Literal, NamedTuple

import regex

Side = Literal["old", "new"]

_OF_WHAT = (
    r"(?: (?:решения|программы|проспекта|условий|документа|сертификата|пункта|текста|о|выпуске|ценных|бумаг"
    r"|титульного|листа|облигаций|биржевых|[\d.]+))*"
)
_WORDING = rf"\w+ (?:редакци\w+|текст\w*|формулировк\w+|значение){_OF_WHAT}"
_BEFORE_CHANGES = r"до (?:(?:внесения )?изменени\w+|замены)"
_SUBJECT = r"(?:текст|редакция|(?:под)?пункт|раздел|титульный лист|сведения об? \w+)"
_OLD = (
    r"(?:текст (?:в )?)?(?:ранее )?(?:изменяем|стар|прежн|действующ|действовавш|предыдущ|текущ|первоначальн|исходн"
    rf"|существующ|утвержденн|зарегистрированн|заменяем|исключаем){_WORDING}"
    rf"|{_SUBJECT}{_OF_WHAT},? (?:{_BEFORE_CHANGES}|подлежащ\w+ (?:изменению|замене|исключению))"
    rf"|было|напечатано|{_BEFORE_CHANGES}"
)
_CHANGES = r"(?:внесения |внесенн\w+ |вносим\w+ )?изменени\w+"
_NEW = (
    rf"(?:текст (?:в )?)?(?:нов|измененн|предлагаем|утверждаем|включаем|вносим){_WORDING}"
    rf"(?:,? с (?:учетом )?{_CHANGES})?|{_SUBJECT}{_OF_WHAT} (?:(?:после|с учетом|с) {_CHANGES}|после замены)"
    rf"|стало|(?:следует )?читать(?: в редакции)?(?=:)|после {_CHANGES}"
)
_SIDES = f"(?P<old>{_OLD})|(?P<new>{_NEW})".replace("е", "[её]")
_MARKER = regex.compile(
    rf"(?i)(?:[^:]{{0,40}}, |[\d.]{{2,8}} |[аб]\) |[-–—•] )?(?:в |вместо |взамен )?"
    rf"(?:{_SIDES})(?: ?\([^()]{{0,80}}\))?(?: ?: ?|\.?$)"
)
_MAY_BE_MARKER = re.compile(r"редакци|текст|формулировк|^было|^стало|^напечатано|^следует|изменени|значение$|замены")
_PLACE = (
    r"(?:(?:под)?пункт|п\.|пп\.|раздел|абзац|титульн|предложени|таблиц|строк|преамбул|приложени|образ[ец]"
    r"|лицев|оборотн)"
)
_VERB = r"(?:внести|включить|изложить|дополнить|исключить|удалить|заменить|изменить|читать|признать|добавить)"
_OPENS_EDIT = regex.compile(
    rf"(?i)(?:(?:\d{{1,3}}(?:\.\d{{1,2}})?|[а-я])[.)] ?|[-–—] )?"
    rf"(?:{_VERB}\b|изменение (?:№ ?)?\d|изменени\w (?:в |вносятся в )?{_PLACE}"
    r"|по (?:всему )?тексту)"
    rf"|(?:\d{{1,3}}|[IVX]{{1,4}}|[А-Я](?:\.\d{{1,2}})?)[.)] ?(?:[^.:]{{3,60}}\. )?(?:в |на |из )?"
    rf"(?:\w+ )?{_PLACE}|(?:в |на )?(?:{_PLACE}\w* ?\d|титульн\w+ лист)[^:]{{0,250}}:?$"
)
_CITES_A_PLACE = regex.compile(rf"(?i)[^«:]{{0,80}}?\b{_PLACE}")
_COMMAND = regex.compile(
    r"(?i)(?P<restate>включить вместо \w+(?: \w+){0,2}(?=:)"
    r"|(?:изложить|излагается|излагаются|читать|утвердить|придать|принять(?= в))\b[^:]{0,300}?"
    r"(?:редакци[ию]|образом|заново|так(?=:))(?: с изменениями)?"
    r"|исключить[^:«]{0,20} и заменить\b[^:«]{0,40}(?=:)|заменить следующим(?=:)"
    r"|заменить (?:на )?(?:следующи\w+ )?(?:текст|абзац|таблиц)\w*[^:«]{0,40}(?=:))"
    r"|(?P<add>(?:дополнить|дополня[ею]тся|добавить)\b(?:[^:]{0,400}?(?:содержания|словами|текстом(?=:))|[^:]{0,300}(?=:)))"
    r"|(?P<replace>вместо [^«\"]{0,60}[«\"].{1,600}?[»\"] (?:указ\w+(?:ть|тся)|(?:за)?писать)"
    r"|(?<=»,? )(?:исключить|удалить)(?= и вместо \w+ включить)"
    r"|исключить(?= [^«]{0,40}«.{1,800}?»,? (?:помест|замен|включ)))"
    r"|(?P<set>(?:увеличить|уменьшить|сократить|продлить|повысить|понизить|снизить|перенести)\b"
    r"(?=[^.]{0,200} (?:до|на) \d))"
    r"|(?P<delete>(?:исключить|удалить|исключается из|исключа[ею]тся(?=\.| (?:текст|слова|абзац|предложение))"
    r"|признать утратив\w+ силу)\b)"
    r"|(?P<replace>заменить\b|заменя[ею]тся (?:словами|цифрами|(?:\w+:? ){1,3}«)|читать(?: как|:| «))"
)
_MAY_BE_COMMAND = re.compile(
    r"изл[оа][жг]|читать|утвердить|придать|принять в|включить|замен[ия][тею]|дополн[ия][тею][ьт]|добавить"
    r"|исключ[иа][тею]|удалить|утратив|вместо|(?:увелич|уменьш|сократ|продл|повыс|пониз|сниз)ить|перенести"
)
# Each of those holds one of these, which are quicker to find.
_PARTS_OF_COMMANDS = ("ить", "ать", "изл", "исключ", "принять в", "замен", "дополня", "утратив", "вместо", "перенести")


class Marker(NamedTuple):
    side: Side
    end: int


def side_marker(text: str) -> Marker | None:
    """«Текст изменяемой редакции:» and its like, where it opens the text."""
    head = text[:240].partition("\n")[0]
    match = _MARKER.match(head) if _MAY_BE_MARKER.search(head[:100].lower()) else None
    return Marker("old" if match["old"] else "new", match.end()) if match else None


def command_in(text: str) -> regex.Match[str] | None:
    """The verb of an instruction: restate, add, delete or replace (the match's last group)."""
    head = text[:1500]
    lower = head.lower()
    may_hold_one = any(map(lower.__contains__, _PARTS_OF_COMMANDS)) and _MAY_BE_COMMAND.search(lower)
    match = _COMMAND.search(head) if may_hold_one else None
    # «Эмитент вправе заменить агента» is a term of the bond, not an instruction.
    modal = match and regex.search(
        r"(?i)(?:вправе|может|могут|право|обязан\w*|решение|чтобы)\W+(?:\w+\W+){0,4}$",
        head[max(0, match.start() - 60) : match.start()],
    )
    return None if modal and not _OPENS_EDIT.match(head) else match


def cites_a_place(text: str) -> bool:
    """Whether the text opens by naming a part of the amended document."""
    return bool(_CITES_A_PLACE.match(text))


def opens_edit(text: str) -> bool:
    return bool(_OPENS_EDIT.match(text[:400]) or command_in(text))
