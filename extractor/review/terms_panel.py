"""The terms in force, in groups, with a table for each list."""

from extractor.model.pointers import value_at
from extractor.model.wording import counted
from extractor.review.choices import Choices
from extractor.review.labels import GROUPS, PARTS, Label
from extractor.review.markup import Content, Html, join, tag

# Their absence is itself worth a look.
_ALWAYS_SHOWN = ("/nominal", "/quantity", "/maturity", "/coupons/count", "/coupons/periods", "/issuer/name")
_TABLES = {
    "/coupons/periods": ("period", ("start", "end", "rate", "amount")),
    "/amortisation": ("instalment", ("at", "percent")),
    "/early_redemption/calls": ("call", ("at", "price_percent")),
    "/guarantors": ("guarantor", ()),
    "/purchases": ("purchase", ("date", "quantity")),
    "/missed_payments": ("missed payment", ("due", "payment")),
    "/covenants": ("covenant", ("kind", "limit", "unit")),
}
_GUARANTOR = ("name", "inn", "ogrn")


def terms_panel(choices: Choices) -> Html:
    groups = [_group(choices, title, terms) for title, terms in GROUPS.items()]
    # Evidence may stand on a parent whose parts all have their own.
    if others := [_row(choices.label(key), choices.value(key, "see the words")) for key in choices.unreached()]:
        groups.append(tag("div.group", tag("h3", labelled(Label("Other statements", "Прочее"))), others))
    return join(groups)


def labelled(label: Label) -> Html:
    return join(tag("span.en", label.english), " ", tag("span.ru", label.russian, lang="ru"))


def _group(choices: Choices, title: Label, terms: dict[str, Label]) -> Html:
    has_put = choices.terms["put"] is not None
    shown = {pointer: label for pointer, label in terms.items() if has_put or not pointer.startswith("/put/")}
    empty = {pointer for pointer in shown if _is_empty(choices, pointer)}
    rows = [_term(choices, pointer, label, pointer in empty) for pointer, label in shown.items()]
    return tag("div.group" + (".empty" if len(empty) == len(shown) else ""), tag("h3", labelled(title)), rows)


def _is_empty(choices: Choices, pointer: str) -> bool:
    if value_at(choices.terms, pointer) not in (None, []) or pointer in _ALWAYS_SHOWN:
        return False
    in_doubt = any(finding.field == pointer for finding in choices.term_file.findings)
    return not in_doubt and not choices.term_file.evidence.get(pointer)


def _term(choices: Choices, pointer: str, label: Label, is_empty: bool) -> Html:
    value = value_at(choices.terms, pointer)
    if pointer == "/put" and value is not None:
        return _row(label, choices.value(pointer, "yes"))
    if pointer not in _TABLES or not value:
        return _row(label, choices.value(pointer), is_empty=is_empty)
    noun, columns = _TABLES[pointer]
    heading = _row(label, choices.value(pointer, counted(len(value), noun)))
    if not columns:
        parts = [f"{pointer}/{index}/{name}" for index in range(len(value)) for name in _GUARANTOR]
        rows = [_row(choices.label(part), choices.value(part), is_empty=_is_empty(choices, part)) for part in parts]
        return join(heading, rows)
    return join(heading, _table(choices, pointer, tuple(name for name in columns if any(name in i for i in value))))


def _row(label: Label, value: Content, *, is_empty: bool = False) -> Html:
    return tag("div.term" + (".empty" if is_empty else ""), tag("div.label", labelled(label)), tag("div", value))


def _table(choices: Choices, pointer: str, columns: tuple[str, ...]) -> Html:
    head = [tag("th", labelled(PARTS[name]), scope="col") for name in columns]
    rows = [
        tag(
            "tr",
            tag("th", str(item.get("number", index + 1)), scope="row"),
            [
                tag(f"td.{name}", choices.value(f"{pointer}/{index}/{name}", "—" if item.get(name) is None else None))
                for name in columns
            ],
        )
        for index, item in enumerate(value_at(choices.terms, pointer))
    ]
    return tag("table.list", tag("thead", tag("tr", tag("th", "No.", scope="col"), head)), tag("tbody", rows))
