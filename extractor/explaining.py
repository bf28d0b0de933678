"""How a document was split, and which rule read what, as lines of text."""

import json
from collections import defaultdict
from collections.abc import Iterator

from extractor.language.tokens import CouponSet, Kind, Token
from extractor.layout.rows import Quote
from extractor.readers.document import Document
from extractor.reading import Reading, read_filings
from extractor.rules.accounting import WATCHED
from extractor.rules.grammar import Grammar
from extractor.rules.matching import Visit
from extractor.rules.statement import Statement

_LONGEST_QUOTE = 160


def explain(document: Document, grammar: Grammar, words: str | None) -> Iterator[str]:
    """With `words`, the sentences that hold them, read or not; else every statement."""
    visits: list[Visit] = []
    for reading in read_filings(document, grammar, visits):
        filing, blocks = reading.filing, [line[0].row.number for line in reading.text.lines]
        about = "a programme" if filing.of_programme else f"series {', '.join(filing.series) or 'not named'}"
        yield (
            f"filing {filing.index}: {filing.kind}, {about}, dated {filing.date or 'unknown'}, blocks "
            f"{blocks[0]}-{blocks[-1]}"
        )
        if words is None:
            yield from _all_statements(reading)
        else:
            own = [visit for visit in visits if blocks[0] <= visit.piece.row.number <= blocks[-1]]
            yield from _sentences(
                reading, [visit for visit in own if words.casefold() in visit.sentence.text.casefold()]
            )


def _all_statements(reading: Reading) -> Iterator[str]:
    filing = reading.filing
    yield from (f"  section {name} at {_place(quote)}: {_cut(quote.text)}" for name, quote in filing.sections.items())
    yield from (f"  {_statement(statement)}" for statement in filing.statements)
    for edit in filing.edits:
        heading = f"{_place(edit.heading[0])}: {_cut(edit.heading[0].text)}" if edit.heading else "no heading"
        yield f"  edit of {', '.join(edit.sections) or 'an unknown section'}, {heading}"
        for side, statements in (("old", edit.old), ("new", edit.new), ("either side", edit.unsided)):
            yield from (f"    {_statement(statement, f'{side} ')}" for statement in statements)
        if edit.replaced:
            yield f"    replaces {_json(edit.replaced[0])} with {_json(edit.replaced[1])}"
        yield from (
            f"    {_place(quote)}: no rule read «{_cut(quote.text)}»" for quote in edit.reservations + edit.unread
        )


def _sentences(reading: Reading, visits: list[Visit]) -> Iterator[str]:
    by_block = defaultdict(list)
    edited = [statement for edit in reading.filing.edits for statement in edit.old + edit.new + edit.unsided]
    for statement in reading.filing.statements + edited:
        by_block[statement.quotes[0].block, statement.quotes[0].cell].append(statement)
    for piece, sentence, sections, passed_over, idle in visits:
        quote = piece.quotes()[0]
        yield f"  {_place(quote)}: {sentence.text}"
        yield f"    section: {', '.join(sorted(sections)) or 'none'}"
        yield f"    tokens: {' '.join(map(_token, sentence.tokens))}"
        own = [s for s in by_block[quote.block, quote.cell] if s.quotes[0].text[-20:] in sentence.text]
        yield from (f"    {_statement(statement)}" for statement in own)
        if passed_over:
            yield "    passed over: an instruction, or about other matters"
        else:
            yield from ["    no rule read it"] * all(s.field == WATCHED for s in own)
            yield f"    account: {_account(own, idle)}"


def _account(own: list[Statement], idle: list[str]) -> str:
    if watched := [s.value["term"] for s in own if s.field == WATCHED]:
        return f"unread, unless it only repeats a value of {', '.join(dict.fromkeys(watched))}"
    if own:
        return "read"
    return f"sets nothing: {', '.join(idle)}" if idle else "nothing in it could state a money term"


def _statement(statement: Statement, side: str = "") -> str:
    scope = _coupons(statement.coupons) if statement.coupons else ""
    scope += f" of series {', '.join(statement.series)}" if statement.series and statement.field != "/series" else ""
    rule = statement.rule if statement.weight else f"{statement.rule}, weak"
    quote = statement.quotes[0]
    return f"{_place(quote)}: {side}{statement.field} = {_json(statement.value)}{scope}  [{rule}]  «{_cut(quote.text)}»"


def _coupons(coupons: CouponSet) -> str:
    numbers = coupons.numbers
    is_run = len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1
    named = f"{numbers[0]}-{numbers[-1]}" if is_run else ", ".join(map(str, numbers))
    return f" for coupons {named}{' and on' * coupons.onward}" if numbers else " for all coupons"


def _token(token: Token) -> str:
    return token.text if token.kind is Kind.WORD else f"{{{token.kind} {_json(token.value)}}}"


def _place(quote: Quote) -> str:
    where = f"line {quote.line}" if quote.line else f"page {quote.page}" if quote.page else ""
    return f"block {quote.block}" + (f", {where}" if where else "")


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"
