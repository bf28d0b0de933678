"""What each amendment, notice and correction changed, old beside new."""

from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import ValidationError

from extractor.diff.difference import Difference
from extractor.diff.periods import PERIODS, period_differences
from extractor.model import Change, Coupons, HistoryEntry
from extractor.model.excerpt import Excerpt
from extractor.model.pointers import is_within, undone, value_at
from extractor.model.wording import counted, numbered
from extractor.review.choices import Choices
from extractor.review.labels import Label, with_part
from extractor.review.markup import Html, join, tag
from extractor.review.terms_panel import labelled

_TITLES = {
    "amendment": Label("Amendment", "Изменения"),
    "notice": Label("Notice", "Сообщение"),
    "correction": Label("Corrections", "Исправления"),
}
# A longer change takes the whole width, below its label.
_LONG_TEXT = 90


def history_panel(choices: Choices, excerpts: Mapping[int, Excerpt]) -> Html:
    entries, after = [], choices.terms
    for entry in reversed(choices.term_file.history):
        before = undone(after, entry.changes)
        entries.append(_entry(choices, entry, list(_differences(choices, entry, before, after)), excerpts))
        after = before
    return join(reversed(entries))


def _entry(choices: Choices, entry: HistoryEntry, found: list[Difference], excerpts: Mapping[int, Excerpt]) -> Html:
    english, russian = _TITLES[entry.kind]
    title = Label(f"{english} of {entry.date}" if entry.date else english, russian)
    edits = excerpts[entry.source].edits if entry.source is not None and entry.source in excerpts else []
    redline = tag("button.link", f"Redline of {counted(len(edits), 'edit')}", type="button", data_redline=entry.source)
    rows = [_change(choices, entry, difference) for difference in found]
    return tag(
        "div.group",
        tag("h3", labelled(title), redline if edits else None),
        rows or tag("p.muted", "It changes no extracted term."),
    )


def _differences(choices: Choices, entry: HistoryEntry, before: Any, after: Any) -> Iterator[Difference]:
    """A notice that sets twenty rates is one line. Corrections stay apart, for each has its reason."""
    fields = [change.field for change in entry.changes]
    folds = PERIODS in fields or (entry.kind != "correction" and any(is_within(field, PERIODS) for field in fields))
    schedules = [_schedule(terms) for terms in (before, after)] if folds else []
    runs = period_differences(schedules[0], schedules[1]) if folds and None not in schedules else []
    pending = runs
    for change in entry.changes:
        if runs and is_within(change.field, PERIODS):
            yield from pending
            pending = []
        else:
            yield _plain(choices, change)


def _schedule(terms: Any) -> Any:
    """None where history, whose values are any JSON, does not lead back to a valid schedule."""
    try:
        return Coupons.model_validate({"periods": value_at(terms, PERIODS) or []}).model_dump(mode="json")["periods"]
    except ValidationError:
        return None


def _plain(choices: Choices, change: Change) -> Difference:
    old, new = choices.text(change.field, change.old), choices.text(change.field, change.new)
    return Difference(change.field, change.old, change.new, old, new, (), (change.field,))


def _change(choices: Choices, entry: HistoryEntry, difference: Difference) -> Html:
    label = choices.label(difference.field)
    if difference.coupons:
        english = numbered(*difference.coupons).capitalize()
        russian = english.replace("Coupons", "Купоны").replace("Coupon", "Купон")
        label = with_part(Label(english, russian), difference.aspect)
    # A later document may have replaced this one's evidence; its redline is then the place to look.
    cited = [item for at in difference.new_pointers for item in choices.evidence(at) if item.source == entry.source]
    in_force = not difference.coupons and value_at(choices.terms, difference.field) == difference.new
    pointer = choices.correctable(difference.field) if in_force else None
    text = f"{difference.old_text} → {difference.new_text}"
    choice = choices.add(label, text, cited, redline=entry.source, pointer=pointer)
    reason = next((change.reason for change in entry.changes if change.field == difference.field), None)
    return tag(
        "div.term.change" + (".long" if len(text) > _LONG_TEXT else ""),
        tag("div.label", labelled(label)),
        tag(
            "div",
            tag(
                "button.value",
                tag("span.unstated" if difference.change == "gained" else "del", difference.old_text),
                tag("span.arrow", " → "),
                tag("ins", difference.new_text),
                type="button",
                data_choice=choice,
            ),
            tag("p.reason", reason) if reason else None,
        ),
    )
