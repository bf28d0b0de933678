"""Where an amendment marks an edit and its old and new sides."""

import re
from typing import Literal, NamedTuple

import regex

from extractor.layout.wordings import Wordings

Side = Literal["old", "new"]

_MARKER = (
    r"(?:[^:]{0,40}, |[\d.]{2,8} |[аб]\) |[-–—•] )?(?:в |вместо |взамен )?"
    r"(?:(?P<old><old_text>)|(?P<new><new_text>))(?: ?\([^()]{0,80}\))?(?: ?: ?|\.?$)"
)
_COMMAND = (
    "(?P<restate><restate>)|(?P<add><add>)|(?P<replace><replace_at_length>)|(?P<set><set>)|(?P<delete><delete>)"
    "|(?P<replace><replace>)|(?P<renumber><renumber>)"
)
# Every built-in wording holds one of these, which are quicker to find.
_MAY_BE_MARKER = re.compile(
    r"редакци|текст|формулировк|^было|^стало|^напечатано|^следует|изменени|значение$|замены|положени|виде:|реорганиз"
)
_MAY_BE_COMMAND = re.compile(
    r"изл[оа][жг]|читать|утвердить|придать|принять в|изменить с|включить|замен[ия][тею]|дополн[ия][тею][ьт]|добавить"
    r"|исключ[иа][тею]|удалить|утратив|вместо|(?:увелич|уменьш|сократ|продл|повыс|пониз|сниз)ить|перенести"
    r"|установить|считать|вставить|ввести|указать|записать|привести|станов"
)


class Marker(NamedTuple):
    side: Side
    end: int


def side_marker(words: Wordings, text: str) -> Marker | None:
    """«Текст изменяемой редакции:» and its like, where it opens the text."""
    head = text[:240].partition("\n")[0].replace("ё", "е")
    may_be_one = words.is_extended or _MAY_BE_MARKER.search(head[:100].lower())
    match = words.compile(_MARKER).match(head) if may_be_one else None
    return Marker("old" if match["old"] else "new", match.end()) if match else None


def command_in(words: Wordings, text: str) -> regex.Match[str] | None:
    """The verb of an instruction. The match's last group names the operation."""
    head = text[:1500]
    may_hold_one = words.is_extended or _MAY_BE_COMMAND.search(head.lower())
    match = words.compile(_COMMAND).search(head) if may_hold_one else None
    modal = match and words["modal"].search(head[max(0, match.start() - 60) : match.start()])
    return None if modal and not words["opens_edit"].match(head) else match


def cites_a_place(words: Wordings, text: str) -> bool:
    """Whether the text opens by naming a part of the amended document."""
    return bool(words.compile(r"[^«:]{0,80}?\b<place>").match(text))


def opens_edit(words: Wordings, text: str) -> bool:
    return bool(words["opens_edit"].match(text[:400]) or command_in(words, text))
