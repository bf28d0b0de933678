"""A drawing of periods, instalments and maturity: a lane for the terms in force, and one before each amendment."""

from collections.abc import Iterator

from pydantic import ValidationError

from extractor.model import Moment, Terms
from extractor.model.pointers import undone
from extractor.model.values import Model, plain
from extractor.model.wording import counted, describe
from extractor.review.choices import Choices
from extractor.review.markup import Html, join, tag
from extractor.review.time_axis import TimeAxis, moments_of

_KEY = {
    "fixed": "fixed rate",
    "floating": "floating",
    "unset": "rate not yet set",
    "instalment": "instalment",
    "call": "call",
    "put": "put",
}
# Beyond this many, instalments' shares would overlap.
_MOST_CAPTIONS = 6


def timeline(choices: Choices) -> Html:
    """Empty where the terms hold nothing to draw."""
    lanes = _lanes(choices)
    axis = TimeAxis.spanning([terms for _, terms in lanes])
    if not axis.length:
        return join()
    drawn = [_Lane(axis, terms, choices if terms is lanes[-1][1] else None) for _, terms in lanes]
    rows = [lane.draw(title) for lane, (title, _) in zip(drawn, lanes, strict=True)]
    ticks = [tag("span", name, style=f"left:{axis.percent(day)}") for day, name in axis.ticks()]
    key = [tag("span", tag(f"i.{kind}"), words) for kind, words in _KEY.items() if any(kind in d.kinds for d in drawn)]
    if any(axis.day(moment) is None for _, terms in lanes for moment in moments_of(terms)):
        left_out = "Dates" if axis.shows_offsets else "Offsets"
        key.append(tag("span", f"{left_out} are not drawn: the start of placement is not known."))
    return tag("div.timeline", rows, tag("div.axis", ticks, aria_hidden="true"), tag("p.key", key))


def _lanes(choices: Choices) -> list[tuple[str, Terms]]:
    lanes = [("In force", choices.term_file.terms)]
    state, after = choices.terms, choices.term_file.terms
    for entry in reversed(choices.term_file.history):
        state = undone(state, entry.changes)
        try:
            before = Terms.model_validate(state)
        except ValidationError:
            continue  # Without the decision, an amendment's old values need not make whole terms.
        if entry.kind != "notice" and _drawn_parts(before) != _drawn_parts(after) and moments_of(before):
            title = f"Before the amendment of {entry.date}" if entry.date else f"Before the {entry.kind}"
            lanes.insert(0, (title, before))
        after = before
    return lanes


def _drawn_parts(terms: Terms) -> object:
    puts = terms.put.after_coupons if terms.put else []
    return terms.maturity, terms.coupons.periods, terms.amortisation, terms.early_redemption.calls, puts


def _words(name: str, value: Model | None) -> str:
    return describe(f"/{name}", value.model_dump(mode="json") if value else None)


class _Lane:
    """Only the lane in force has `choices`: earlier terms keep no evidence."""

    def __init__(self, axis: TimeAxis, terms: Terms, choices: Choices | None) -> None:
        self.axis, self.terms, self.choices = axis, terms, choices
        self.kinds: set[str] = set()

    def draw(self, title: str) -> Html:
        count = self.terms.coupons.count
        facts = [counted(count, "coupon")] if count else []
        facts += [f"maturity: {_words('maturity', self.terms.maturity)}"] if self.terms.maturity else []
        marks = list(self._marks())
        return tag(
            "div.lane" + ("" if self.choices else ".earlier") + (".marked" if marks else ""),
            tag("p", tag("strong", title), " ", " · ".join(facts)),
            tag("div.track", self._life(), self._periods(), marks),
        )

    def _life(self) -> Iterator[Html]:
        maturity = self.terms.maturity
        if not isinstance(maturity, Moment):
            yield from [self._shape("endless", "left:100%", "No maturity", "/maturity")] if maturity else []
        elif (day := self.axis.day(maturity)) is not None:
            yield tag("span.life", style=f"width:{self.axis.percent(day)}")
            title = f"Maturity: {_words('maturity', maturity)}"
            yield self._shape("maturity", f"left:{self.axis.percent(day)}", title, "/maturity")

    def _periods(self) -> Iterator[Html]:
        for index, period in enumerate(self.terms.coupons.periods):
            start, end = self.axis.day(period.start), self.axis.day(period.end)
            if start is not None and end is not None and end > start:
                kind = period.rate.type if period.rate.type in _KEY else "unset"
                self.kinds.add(kind)
                dates = f"{_words('start', period.start)} to {_words('end', period.end)}"
                yield self._shape(
                    f"period.{kind}",
                    f"left:{self.axis.percent(start)};width:{self.axis.percent(end - start)}",
                    f"Coupon {period.number}: {dates}, {_words('rate', period.rate)}",
                    f"/coupons/periods/{index}/end",
                    str(period.number),
                )

    def _marks(self) -> Iterator[Html]:
        terms = self.terms
        marks: list[tuple[str, Moment | None, str, str]] = [
            ("instalment", item.at, f"/amortisation/{index}/percent", describe("/percent", plain(item.percent)))
            for index, item in enumerate(terms.amortisation)
        ]
        calls = enumerate(terms.early_redemption.calls)
        marks += [("call", call.at, f"/early_redemption/calls/{index}/at", "") for index, call in calls]
        puts = [period for period in terms.coupons.periods if terms.put and period.number in terms.put.after_coupons]
        marks += [("put", period.end, "/put/after_coupons", "") for period in puts]
        for kind, moment, pointer, share in marks:
            if (day := self.axis.day(moment)) is not None:
                self.kinds.add(kind)
                title = f"{kind.capitalize()}: {share}{' at ' if share else ''}{_words('at', moment)}"
                caption = share if len(terms.amortisation) <= _MOST_CAPTIONS else ""
                yield self._shape(f"mark.{kind}", f"left:{self.axis.percent(day)}", title, pointer, caption)

    def _shape(self, classes: str, style: str, title: str, pointer: str, caption: str = "") -> Html:
        choice = self.choices.of_value(pointer) if self.choices else None
        return tag(
            f"span.{classes}", tag("b", caption) if caption else None, style=style, title=title, data_choice=choice
        )
