"""One document, from its blocks to its filings' statements."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from extractor.errors import UsageError
from extractor.language.identifiers import series_key
from extractor.language.organisations import name_key
from extractor.layout.edits import EditText, edits_of
from extractor.layout.filings import FilingText, split_filings
from extractor.layout.packing import pack
from extractor.layout.repair import repair
from extractor.layout.rows import Line, text_of
from extractor.model.excerpt import Excerpt, ExcerptEdit, ExcerptRow
from extractor.readers.document import Document
from extractor.rules.accounting import WATCHED
from extractor.rules.amendment import read_edit
from extractor.rules.examples import exempt_from_contexts, faults_of
from extractor.rules.grammar import Grammar
from extractor.rules.matching import Matcher, Visit
from extractor.rules.outline import Outline
from extractor.rules.sources import BUILT_IN
from extractor.rules.statement import TITLE_WEIGHT, Filing, Statement
from extractor.rules.walker import Walker

_LATEST_SUBJECT = 25
_IDENTIFIERS = ("/series", "/registration_number", "/isin")
_RECITED = ("/nominal", "/currency", "/quantity", "/maturity", "/coupons/count")
_CORE_TERMS = frozenset(
    ("/nominal", "/quantity", "/maturity", "/coupons/count", "/period/rate", "/placement/start_date")
)


@dataclass
class Reading:
    """A filing's statements, and its text."""

    filing: Filing
    text: FilingText
    edits: list[EditText]
    # The line of an earlier filing that names the issuer, where this one has lost its front page.
    borrowed: list[Line] = field(default_factory=list)

    def excerpt(self) -> Excerpt:
        rows = {line[0].row.number: line[0].row for line in self.borrowed + self.text.lines}
        edits = [
            ExcerptEdit(
                block=(edit.heading or (edit.old + edit.new + edit.unsided)[0])[0].row.number,
                heading=" ".join(piece.text for piece in edit.heading).removesuffix("«").strip(),
                old=text_of(edit.old),
                new=text_of(edit.new),
                unsided=text_of(edit.unsided),
            )
            for edit in self.edits
        ]
        return Excerpt(
            rows=[
                ExcerptRow(block=r.number, cells=r.cells, page=r.origin.page, line=r.origin.line) for r in rows.values()
            ],
            edits=edits,
        )


def load_grammar(sources: dict[str, bytes]) -> Grammar:
    """Compile grammar files, once in a process. A user's rule must pass its own examples."""
    return _compile(tuple(sources.items()))


@lru_cache(maxsize=4)
def _compile(sources: tuple[tuple[str, bytes], ...]) -> Grammar:
    grammar = Grammar(dict(sources))
    for rule in grammar.rules:
        if rule.file.startswith(BUILT_IN):
            continue
        exempt_from_contexts(grammar, rule)
        where = f"{rule.file}: rule {rule.spec.id}"
        if faults := faults_of(grammar, rule, alone=True):
            raise UsageError(f"{where}: {faults[0]}")
        grammar.clashes += [f"{where}: beside the other rules, {fault}" for fault in faults_of(grammar, rule)]
    return grammar


def read_filings(document: Document, grammar: Grammar, visits: list[Visit] | None = None) -> list[Reading]:
    """The bond filings that a document holds; none where it is about something else."""
    matcher = Matcher(grammar, visits)
    readings: list[Reading] = []
    for text in split_filings(grammar.wordings, repair(grammar.wordings, document)):
        reading = _read(matcher, text, len(readings))
        if readings and not text.titled:
            # Its front page is lost; filings bound together are one issuer's.
            names = [s for s in readings[-1].filing.statements if s.rule == "title.issuer"]
            reading.filing.statements[:0] = [replace(name, weight=1) for name in names]
            reading.borrowed = [(issuer,)] if (issuer := readings[-1].text.issuer) else readings[-1].borrowed
        if _names_a_bond(reading.filing, titled=text.titled):
            readings.append(reading)
    return readings


def _read(matcher: Matcher, text: FilingText, index: int) -> Reading:
    issuer_key = name_key(text.issuer.text) if text.issuer else ""
    # A letterhead above a certificate's title is part of its title page.
    stamp = "title" if text.kind == "certificate" else "stamp"
    always = ("notice",) if text.kind == "notice" else ()

    def walk(lines: list[Line], outline: Outline) -> list[Statement]:
        return Walker(matcher, text.kind, outline, issuer_key).read(lines)

    front = walk(text.stamp, Outline(matcher, [stamp], fixed=True))
    front += walk(text.title_page, Outline(matcher, ["title"], always=always, fixed=text.titled))
    if text.issuer:
        front.insert(
            0,
            Statement(
                "/issuer/name", text.issuer.text.replace("\n", " "), "title.issuer", text.issuer.quotes(), TITLE_WEIGHT
            ),
        )
    outline = Outline(matcher, [], always=always)
    edit_texts = edits_of(matcher.grammar.wordings, text.body) if text.kind == "amendment" else []
    is_unmarked = all(edit.is_plain and not edit.heading for edit in edit_texts)
    edits = [read_edit(matcher, at, edit, issuer_key, _series(front)) for at, edit in enumerate(edit_texts)]
    body = walk(text.body if text.kind != "amendment" else _outside_edits(text.body, edit_texts), outline)
    if text.kind == "amendment":
        body = _recitals(body, edit_texts) + (_unmarked(text) if is_unmarked else [])
    statements = front + body
    is_of_one_bond = text.kind not in ("notice", "amendment", "prospectus")
    series = _series(front, first_only=is_of_one_bond) or _series(body, first_only=is_of_one_bond)
    series = _identified(series, statements) if text.kind == "notice" else series
    filing = Filing(text.kind, index, _date(statements), statements, edits, outline.seen, series)
    filing.in_passing = _in_passing(filing, text.lines[0][0].row.number) if text.kind == "notice" else ()
    has_number = any(statement.field == "/registration_number" for statement in front)
    has_programme = any(statement.field in ("/programme_number", "/filing/programme") for statement in front)
    about_programme = has_programme and not _series(front) and not has_number
    filing.of_programme = text.kind == "programme" or (about_programme and text.kind in ("amendment", "prospectus"))
    filing.text = pack(text) if text.kind != "notice" else ""
    return Reading(filing, text, edit_texts)


def _recitals(statements: list[Statement], edits: list[EditText]) -> list[Statement]:
    """What an amendment says of the bond between its edits. It fills gaps, and shows up a change that was missed."""
    headings = {piece.row.number for edit in edits if not edit.scope for piece in edit.heading[-1:]}
    instructions = {piece.row.number for edit in edits for piece in edit.heading[-1:]}
    return [
        said
        for said in statements
        if said.field in _IDENTIFIERS
        or (said.field == WATCHED and said.quotes[0].block not in instructions)
        or said.field.startswith("/filing/")
        or (said.field in _RECITED and said.weight and said.quotes[0].block not in headings)
    ]


def _unmarked(text: FilingText) -> list[Statement]:
    quotes = [quote for line in (text.body or text.title_page[-1:])[:3] for quote in line[0].quotes()]
    return [Statement("/filing/unmarked", True, "amendment.unmarked", quotes, 1)] if quotes else []


def _outside_edits(lines: list[Line], edits: list[EditText]) -> list[Line]:
    inside = {line[0].row.number for edit in edits for line in edit.old + edit.new + edit.unsided}
    return [line for line in lines if line[0].row.number not in inside]


def _series(statements: list[Statement], *, first_only: bool = False) -> list[str]:
    named = [statement for statement in statements if statement.field == "/series" and statement.weight]
    keys = [series_key(s.value) for s in named if not first_only or s.quotes == named[0].quotes]
    return list(dict.fromkeys(keys))


def _identified(series: list[str], statements: list[Statement]) -> list[str]:
    """Where a notice gives the numbers of some series, it names the others only in passing."""
    numbered = {key for s in statements if s.field in ("/registration_number", "/isin") for key in s.series or series}
    # «Серии 09-12» beside «серии 09» and «серии 12» is a range.
    single = [key for key in series if not (set(key.split("-")) < set(series) and "-" in key)]
    return [key for key in single if key in numbered] or single


def _in_passing(filing: Filing, first_block: int) -> tuple[str, ...]:
    """A notice names its subject at once, by number, or in the form's item for it."""
    if any(said.field in ("/registration_number", "/isin", "/filing/identifies") for said in filing.statements):
        return ()
    named = (said.quotes[0].block for said in filing.statements if said.field == "/series")
    return tuple(filing.series) if min(named, default=0) - first_block > _LATEST_SUBJECT else ()


def _date(statements: list[Statement]) -> str | None:
    """The date of the weightiest rule; of several approvals, the last."""
    dates = [(statement.weight, statement.value) for statement in statements if statement.field == "/filing/date"]
    return max(dates)[1] if dates else None


def _names_a_bond(filing: Filing, *, titled: bool) -> bool:
    fields = {statement.field for statement in filing.statements}
    identified = not fields.isdisjoint(_IDENTIFIERS)
    if filing.kind == "notice":
        return identified and (titled or "/issuer/name" in fields or not fields.isdisjoint(_CORE_TERMS))
    if titled:
        return identified or "/issuer/name" in fields or not fields.isdisjoint(_CORE_TERMS)
    return len(fields & _CORE_TERMS) >= (1 if identified else 3) or (identified and bool(filing.edits))
