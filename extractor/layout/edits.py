"""An amendment's body as edits, each with an old and a new side."""

from dataclasses import dataclass, field

import regex

from extractor.layout.flattened import unflatten
from extractor.layout.markers import Side, cites_a_place, command_in, opens_edit, side_marker
from extractor.layout.own_markers import OwnMarkers
from extractor.layout.quotations import is_closed_quotation
from extractor.layout.replacements import find_replacements, quoted_in
from extractor.layout.rows import Line, Piece, lines_of_piece
from extractor.layout.wordings import Wordings

_NEXT_ITEM = regex.compile(r"\d{1,2}(?:\.\d{1,2})?[.)]? [А-Я]")
_END_OF_STATEMENT = regex.compile(r"; |(?<=\w\w\w|\d)\. (?=[А-Я])|, (?:а|при этом) ")
_CLAUSE_IN_CELL = regex.compile(r"\d{1,2}(?:\.\d{1,2})+\.? ")
_REVOKES = r"<of_an_amendment>[^«:]{0,80}? <revoke>"
_THEN_THE_OTHER_TEXT = r"[»\"], (<between_two_texts>)$"


@dataclass
class EditText:
    heading: list[Piece]
    old: list[Line] = field(default_factory=list)
    new: list[Line] = field(default_factory=list)
    # A two-column page flattened into paragraphs: either side's text.
    unsided: list[Line] = field(default_factory=list)
    # True for «слова … заменить словами …», whose sides are fragments of sentences.
    fragment: bool = False
    deletes: bool = False
    adds: bool = False
    # The heading of a part of the amendment that names the series which its edits are about.
    scope: Piece | None = None
    # True where the two headers stand together, and both texts after them.
    is_flattened: bool = False
    # True for an instruction whose old and new text could not be told.
    is_puzzling: bool = False
    # True for a change told in plain words, which are its new text and replace none.
    is_plain: bool = False
    # True where the old side says that there was no text.
    had_no_text: bool = False
    # The words beside which the new ones go.
    beside: Piece | None = None
    goes_before: bool = False
    # What the instruction says after its last quotation, which may be the address.
    tail: str = ""
    # True where no known verb or label says what the new text is for.
    is_presumed: bool = False
    renumbers: bool = False
    # True where it cancels an edit of an earlier amendment.
    revokes: bool = False
    # The filing that its texts are taken from, where that is not its own.
    printed_in: int | None = None
    # True where a clause is restated as another one stands.
    refers: bool = False

    @property
    def is_empty(self) -> bool:
        return not (
            self.old or self.new or self.unsided or self.deletes or self.renumbers or self.refers or self.revokes
        )


def edits_of(words: Wordings, body: list[Line]) -> list[EditText]:
    """An amendment that marks no edit is taken whole as new text."""
    return split_edits(words, body) or ([EditText([], new=body, is_plain=True)] if body else [])


def split_edits(words: Wordings, lines: list[Line]) -> list[EditText]:
    splitter = _Splitter(words, OwnMarkers(words, lines))
    for line in lines:
        if len(line) == 1:
            splitter.paragraph(line[0])
        else:
            splitter.row(line)
    for edit in splitter.edits:
        if edit.is_flattened:
            edit.old, edit.new = unflatten(edit.new)
    edits = [edit for edit in splitter.edits if not edit.is_empty]
    used = {line[0].row.number for edit in edits for line in edit.old + edit.new + edit.unsided}
    used |= {edit.heading[-1].row.number for edit in edits if edit.heading}
    missed = [line[0] for line in lines if line[0].row.number not in used and _is_an_instruction(words, line[0].text)]
    return edits + [EditText([piece], unsided=[(piece,)], is_puzzling=True) for piece in missed]


def _awaits_text(words: Wordings, heading: str) -> bool:
    return heading.endswith(":") or (heading[-1:].islower() and cites_a_place(words, heading))


def _is_an_instruction(words: Wordings, text: str) -> bool:
    """A whole sentence that changes some clause, as against a heading above other instructions."""
    if words["out_of_edits"].match(text):
        return False
    return cites_a_place(words, text) and text[-1] != ":" and bool(words["changing"].search(text[:1500]))


class _Splitter:
    def __init__(self, words: Wordings, own_markers: OwnMarkers) -> None:
        self._words, self._own_markers = words, own_markers
        self.edits = [EditText([])]
        # Where paragraphs go: the side last announced, if any.
        self.side: Side | None = None
        # The old and new columns of the last side-by-side table, and its width.
        self.columns: tuple[int, int, int] | None = None
        self.in_table = self._is_announced = self._after_old_marker = False
        # The heading of the part that is about some series only.
        self.scope: Piece | None = None
        # The last edit whose text was taken as new for want of any sign.
        self._presumed: EditText | None = None

    @property
    def edit(self) -> EditText:
        return self.edits[-1]

    def paragraph(self, piece: Piece) -> None:
        text = piece.text
        is_quotation = text.startswith(("«", '"'))
        if is_quotation and (joined := self._words.compile(_THEN_THE_OTHER_TEXT).search(text, max(0, len(text) - 100))):
            # A line that starts in lower case was taken for the rest of the quotation above it.
            self.paragraph(piece.part(0, joined.start() + 1))
            self.paragraph(piece.part(joined.start(1)))
            return
        after_old_marker, self._after_old_marker = self._after_old_marker, False
        if marker := self._own_markers.marker(text) or side_marker(self._words, text):
            # «Вместо прежней редакции:» follows the new text of the same edit.
            self._is_announced = self._is_announced or text.lower().startswith(("вместо", "взамен"))
            if marker.side == "new":
                self._take_presumed_text_as_old()
            self._announce(marker.side)
            if marker.side == "old" and self._words["names_its_subject"].search(text, 0, marker.end):
                self.edit.heading.append(piece.part(0, marker.end))
            self.edit.is_flattened = after_old_marker and marker.side == "new"
            self._after_old_marker = marker.side == "old"
            if marker.end < len(text):
                self.paragraph(piece.part(marker.end))
        elif len(text) < 300 and self._words["part_for_series"].fullmatch(text) and not self._is_quoted_clause(text):
            self.scope = piece
            self._open([])
        elif self._words["out_of_edits"].match(text):
            self._open([])
        elif self._words.compile(_REVOKES).search(text[:300]):
            self._open([piece])
            self.edit.revokes = True
        elif self._leads_to_new_text(text):
            edit = self.edit
            edit.old, edit.new, edit.deletes, self.side = edit.old + edit.new, [], False, "new"
        elif opens_edit(self._words, text) and not self._is_quoted_clause(text):
            self._instruction(piece)
        elif self.side and _NEXT_ITEM.match(text) and is_closed_quotation(getattr(self.edit, self.side)):
            self._open([])
            self.paragraph(piece)
        elif self.side:
            self._add(self.side, [(piece,)])
        elif self.in_table:
            self.edit.unsided.append((piece,))
        elif (
            is_quotation
            and self.edit.is_empty
            and self.edit.heading
            and _awaits_text(self._words, self.edit.heading[-1].text)
        ):
            # Whatever the verb was, a quotation under an instruction is its text.
            self.side, self._presumed = "new", self.edit
            self.edit.is_presumed = True
            self._add("new", [(piece,)])
        elif self._words["states_a_change"].search(text[:1000]):
            self._open([piece])
            self.edit.new.append((piece,))
            self.edit.is_plain = True
            self.side = "new" if text.endswith(":") else None
        elif self.edit.is_empty and len(self.edit.heading) < 6:
            self.edit.heading.append(piece)
        else:
            self._open([piece])

    def row(self, line: Line) -> None:
        self._after_old_marker = False
        if self.columns and len(line) + 1 == self.columns[2] and (number := _CLAUSE_IN_CELL.match(line[0].text)):
            # A cell that holds only a clause number was joined to the next.
            line = (line[0].part(0, number.end() - 1), line[0].part(number.end()), *line[1:])
        markers = {
            index: marker for index, piece in enumerate(line) if (marker := side_marker(self._words, piece.text))
        }
        if len(markers) == 3:
            del markers[min(markers)]  # «Изменяемое положение» heads the column of places.
        if len(markers) == 2:
            # By position where both say the same: a header may be mistyped, and old comes first.
            first, second = sorted(markers, key=lambda index: (markers[index].side == "new", index))
            self._announce("old")
            self.columns, self.side, self.in_table = (first, second, len(line)), None, True
            line = tuple(
                piece.part(markers[index].end) if index in markers else piece.part(0, 0)
                for index, piece in enumerate(line)
            )
            self._side_by_side(line)
        elif len(markers) == 1 and len(line) == 2 and 0 in markers:
            self._announce(markers[0].side)
            self._add(markers[0].side, lines_of_piece(line[1]))
        elif self.side:
            self._add(self.side, [line])
        elif self.columns and len(line) == self.columns[2]:
            self.in_table = True
            self._side_by_side(line)
        elif self.in_table:
            self.edit.unsided.append(line)
        elif any(command_in(self._words, piece.text) for piece in line):
            for piece in line:
                for paragraph in piece.split("\n"):
                    self.paragraph(paragraph)
        elif self.edit.heading:
            self.edit.unsided.append(line)

    @property
    def _has_presumed_text(self) -> bool:
        return self._presumed is self.edit and not self.edit.old

    def _take_presumed_text_as_old(self) -> None:
        if self._has_presumed_text:
            self.edit.old, self.edit.new = self.edit.new, []

    def _leads_to_new_text(self, text: str) -> bool:
        """«включив на его место текст:» between two quotations."""
        has_one_text = self._has_presumed_text or (self.edit.deletes and self.edit.old)
        return bool(has_one_text and self._words["between_two_texts"].fullmatch(text))

    def _is_quoted_clause(self, text: str) -> bool:
        """Right after «Новая редакция:», «Пункт 9.2 …» is the new text itself."""
        return (
            self.side is not None
            and not getattr(self.edit, self.side)
            and not self.edit.deletes
            and not command_in(self._words, text)
        )

    def _announce(self, side: Side) -> None:
        # Some amendments give the new text first.
        if (
            side == "old"
            and not self.edit.is_empty
            and not (self._is_announced and self.edit.new and not self.edit.old)
        ):
            # A heading that names no place trails the edit before it.
            last = self.edit.new[-1] if len(self.edit.new) > 1 and self.side == "new" else ()
            trailing = len(last) == 1 and len(last[0].text) < 200 and regex.match(r"\d+[.)] |.*[^.»;]$", last[0].text)
            self._open([self.edit.new.pop()[0]] if trailing else [])
        self.side, self.in_table, self._is_announced = side, False, side == "new"
        self.edit.adds = self.edit.deletes = False

    def _open(self, heading: list[Piece]) -> None:
        if self.edit.is_empty and heading:
            heading = self.edit.heading[-2:] + heading
        self.edits.append(EditText(heading, scope=self.scope))
        self.side, self.in_table, self._is_announced = None, False, False

    def _add(self, side: Side, lines: list[Line]) -> None:
        kept = [line for line in lines if len(line) > 1 or not self._words["no_text"].fullmatch(line[0].text)]
        getattr(self.edit, side).extend(kept)
        if side == "new" and lines and not kept and self.edit.old:
            self.edit.deletes = True
        self.edit.had_no_text |= side == "old" and bool(lines) and not kept

    def _side_by_side(self, line: Line) -> None:
        assert self.columns
        old, new = line[self.columns[0]], line[self.columns[1]]
        place = [piece for index, piece in enumerate(line) if index not in self.columns[:2] and piece.text]
        if inline := self._words["place_in_cell"].match(old.text):
            place, old = [*place, old.part(0, inline.end())], old.part(inline.end())
        if place:
            self._open(place)
            self.in_table = True
        self._add("old", lines_of_piece(old))
        self._add("new", lines_of_piece(new))

    def _instruction(self, piece: Piece) -> None:
        if (renumbering := self._words["then_renumber"].search(piece.text)) and command_in(
            self._words, piece.text[: renumbering.start()]
        ):
            self._instruction(piece.part(0, renumbering.start()))
            self._open([])
            self._instruction(piece.part(renumbering.end()))
            return
        # One sentence may replace or delete some words, and then add others.
        if addition := self._words["then_add"].search(piece.text[:3000]):
            first = piece.part(0, addition.start() + 1)
            self._instruction(first)
            self.edits.append(
                EditText([first, piece.part(addition.start() + 1, addition.end())], adds=True, scope=self.scope)
            )
            self.side = "new"
            self._add("new", lines_of_piece(piece.part(min(addition.end() + 1, len(piece.text)))))
            return
        command = command_in(self._words, piece.text)
        verb = command.lastgroup if command else None
        if insertions := list(self._words["insertion"].finditer(piece.text[:3000])) if verb != "replace" else []:
            self._insert(piece, insertions)
            return
        if replacements := find_replacements(self._words, piece) if verb == "replace" else []:
            self._replace(piece, replacements)
            return
        opens_with_it = command is not None and verb in ("restate", "replace") and command.start() < 3
        if opens_with_it and piece.text[0].islower():
            # «Пункт 5, изложенный в редакции: „…“, заменить текстом:»
            self._take_presumed_text_as_old()
        if opens_with_it and self.edit.old and not self.edit.new:
            # «… заменить на:» between the two texts of one edit.
            self.side = "new"
        else:
            was_in_table = self.in_table and verb is None
            self._open([piece])
            self.in_table = was_in_table and len(piece.text) > 400
        if command is None:
            return
        if verb == "set":
            # The instruction is itself the new text.
            self.edit.new.append((piece,))
            self.edit.is_plain = True
            return
        if verb == "renumber" or (verb == "restate" and self._words["by_reference"].search(piece.text)):
            self.edit.renumbers, self.edit.refers = verb == "renumber", verb == "restate"
            return
        self.edit.adds, self.edit.deletes = verb == "add", verb == "delete"
        self.side = "old" if verb == "delete" else "new"
        colon = regex.compile(r":\s*|\s*(?=«)" if verb != "delete" else r":\s*").search(piece.text, command.end())
        if colon:
            self.edit.heading[-1:] = (
                [piece.part(0, colon.start())] if self.edit.heading[-1:] == [piece] else self.edit.heading[-1:]
            )
            self._add(self.side, lines_of_piece(piece.part(colon.end())))
        elif verb == "delete":
            self.edit.old += [(quoted,) for quoted in quoted_in(self._words, piece, command.end())]
            self.edit.fragment, self.side = bool(self.edit.old), None
            # A clause that the next sentence names is not deleted.
            if not self.edit.old and (stop := _END_OF_STATEMENT.search(piece.text, command.end())):
                self.edit.heading[-1:] = [piece.part(0, stop.start())]
                self._go_on(piece.part(stop.start()))

    def _replace(self, piece: Piece, replacements: list[tuple[Piece, Piece]]) -> None:
        # The items of a list share the heading above the list.
        is_item = not regex.match(r"\d", piece.text) and (self.edit.is_empty or self.edit.fragment)
        above = self.edit.heading[: None if self.edit.is_empty else -1][-1:] if is_item else []
        place = piece.part(0, min(side.start for side in replacements[0]) - piece.start)
        rest = piece.part(max(side.end for side in replacements[-1]) - piece.start)
        tail = "" if command_in(self._words, rest.text) else regex.split(r"[.;] (?=[А-Я])", rest.text)[0]
        for old, new in replacements:
            edit = EditText([*above, place], [(old,)], [(new,)], fragment=True, scope=self.scope, tail=tail)
            self.edits.append(edit)
        self._go_on(rest)

    def _insert(self, piece: Piece, insertions: list[regex.Match[str]]) -> None:
        for found in insertions:
            new, beside = (piece.part(*found.span(group)) for group in ("new", "beside"))
            edit = EditText([piece.part(0, insertions[0].start())], new=[(new,)], adds=True, scope=self.scope)
            edit.beside, edit.goes_before = beside, found["side"].lower() == "перед"
            self.edits.append(edit)
        self._go_on(piece.part(insertions[-1].end()))

    def _go_on(self, rest: Piece) -> None:
        """After its last quotation a sentence may hold one more instruction: «…, абзац второй исключить»."""
        self.side, self.in_table = None, False
        command = command_in(self._words, rest.text)
        if command and command.lastgroup in ("delete", "restate", "renumber"):
            self._open([])
            self._instruction(rest.part(len(rest.text) - len(rest.text.lstrip('»”",;. '))))
