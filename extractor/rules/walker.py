"""Walks a filing's lines in order, and runs the rules on each sentence under its label and column."""

from extractor.language.sentences import Sentence
from extractor.language.tokens import CouponSet
from extractor.layout.rows import Line, Piece
from extractor.rules.accounting import NOTHING
from extractor.rules.grammar import Setting
from extractor.rules.matching import Matcher, Visit
from extractor.rules.outline import Outline
from extractor.rules.recorder import Placed, Recorder
from extractor.rules.sentence import Lexed
from extractor.rules.statement import Statement
from extractor.rules.tables import Tables, offset_unit, split_unit

_LONGEST_LABEL = 30


class Walker:
    def __init__(
        self,
        matcher: Matcher,
        kind: str,
        outline: Outline,
        issuer_key: str,
        *,
        fragment: bool = False,
    ) -> None:
        self._matcher, self._kind, self._outline, self._fragment = matcher, kind, outline, fragment
        self._recorder = Recorder(matcher, kind, outline, issuer_key)
        self._tables = Tables(matcher)
        self._label: Placed | None = None
        # The last label that opened a paragraph.
        self._heading: Placed | None = None
        # True while the label heads a list, and so outlives one sentence.
        self._in_list = False
        self._label_is_used = False
        self._settle()

    def read(self, lines: list[Line], focus: CouponSet | None = None) -> list[Statement]:
        self._recorder.focus_on(focus)
        for line in lines:
            self._recorder.start_line(is_row=len(line) > 1)
            if len(line) == 1:
                self._paragraph(line[0], None, in_table=False)
            else:
                self._row(line)
        return self._recorder.statements

    def _settle(self) -> None:
        """Find the rules that the section allows: outside a table's columns, and in them."""
        settings = (
            Setting(self._kind, self._outline.sections, self._fragment, in_column) for in_column in (False, True)
        )
        self._allowed = tuple(map(self._matcher.grammar.allowed_in, settings))

    def _row(self, line: Line) -> None:
        row, recorder = self._tables.visit(line), self._recorder
        if row is None:
            return
        recorder.start_row(row.key)
        label = None
        for place, (piece, column) in enumerate(zip(line, row.columns, strict=True)):
            row_series = recorder.series
            if column and column.series:
                recorder.series = column.series_keys
            self._label, self._in_list, self._label_is_used = label, True, False
            unit = ""
            if label and (parted := split_unit(label.lexed.text, piece.text)):
                self._label, unit = Placed(self._matcher.lexed(parted[0]), label.piece), f" {parted[1]}"
            elif column and (counted := offset_unit(column.text, piece.text)):
                unit = f"{'' if piece.text.endswith('й') else '-й'} {counted}"
            for paragraph in piece.split("\n"):
                last = self._paragraph(paragraph, column, in_table=place != row.label or len(line) > 3, unit=unit)
                label = last if place == row.label and last else label
            if column and column.series:
                recorder.series = row_series
        recorder.end_row(row.key, line[0])
        self._label = None

    def _paragraph(self, piece: Piece, column: Lexed | None, *, in_table: bool, unit: str = "") -> Placed | None:
        """Gives its last sentence, which may label the rest of its row."""
        outline, matcher, text = self._outline, self._matcher, piece.text + unit
        placed, is_instruction, first = None, False, not in_table
        for place, sentence in matcher.sentences(text):
            if first and outline.visit(piece, place, sentence):
                self._enter_clause(numbered=place.clause is not None)
            is_instruction = sentence.is_instruction or (is_instruction and text[place.start - 2] == ";")
            passed_over = is_instruction or outline.ignored
            here = Placed(sentence, Piece(piece.row, piece.cell, piece.start + place.start, piece.start + place.end))
            if matcher.visits is not None:
                matcher.visits.append(Visit(here.piece, sentence, outline.sections, passed_over, []))
            if sentence.is_series_label and not passed_over:
                self._recorder.series, self._label = sentence.series_keys, self._heading
            elif not passed_over:
                self._sentence(placed := here, place, column, first=first)
            first = False
        return placed

    def _sentence(self, placed: Placed, place: Sentence, column: Lexed | None, *, first: bool) -> None:
        sentence, label = placed.lexed, self._label
        if first and label and not self._in_list and label.lexed.text[-1] == ";":
            label = self._label = None
        ending = sentence.text[-1]
        is_label = ending == ":" or (first and _is_heading(sentence, place))
        hits = self._matcher.hits(sentence, label.lexed if label else None, column, self._allowed[column is not None])
        if self._matcher.visits:
            self._matcher.visits[-1].idle.extend(hit.values[NOTHING] for hit in hits if NOTHING in hit.values)
        if hits and self._label_is_used:
            # «Место нахождения:» labels one address, not all that follows it.
            hits = [hit for hit in hits if not (hit.text_end and hit.start < -1)]
        if hits or is_label or sentence.has_organisation or sentence.series:
            self._recorder.record(placed, label, hits, is_label=is_label)
        if place.clause is not None and first and not is_label:
            self._recorder.introduce(sentence)
        self._label_is_used = not is_label
        if ending == ":" and label and self._recorder.in_row and len(sentence.tokens) < 3 and sentence.has_predicate:
            return  # «Предусмотрено:» only opens the value of its row's label.
        if is_label:
            self._label, self._in_list = placed, ending == ":"
            self._heading = placed if first else self._heading
        elif not (
            self._in_list and (ending in ";," or place.bullet or (first and label and "следующ" in label.lexed.text))
        ):
            self._label, self._in_list = placed if ending == ";" else None, False

    def _enter_clause(self, *, numbered: bool) -> None:
        self._settle()
        self._recorder.enter_clause(numbered=numbered)
        if numbered:
            self._label = self._heading = None
            self._tables.close()


def _is_heading(sentence: Lexed, place: Sentence) -> bool:
    if sentence.has_figures or len(sentence.tokens) > _LONGEST_LABEL:
        return False
    if place.bullet:
        return len(sentence.tokens) < 5 and sentence.text[0].isupper() and sentence.text[-1].isalpha()
    if sentence.text[-1] == ".":
        return (place.clause is not None or len(sentence.tokens) < 6) and not sentence.has_predicate
    return sentence.text[-1] not in ";,"
