"""Sorts mentions into bonds. The best identified go first, so that a vague one sees every bond that it could mean."""

import datetime as dt
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from statistics import mode

from extractor.identify.bond import Bond, Gap
from extractor.identify.issuers import Issuers
from extractor.identify.mentions import Mention, mentions_in
from extractor.identify.naming import bond_ids
from extractor.rules.statement import Filing

_KINDS_IN_ORDER = (
    "programme", "decision", "conditions", "placement_terms", "certificate", "prospectus", "amendment", "notice",
)  # fmt: skip
# How long before its first document a bond may be spoken of.
_LONGEST_LEAD = dt.timedelta(400)
_LEAST_LIKENESS = 0.85
_Traits = dict[str, set[str]]


@dataclass(eq=False)
class Group:
    """One bond's mentions, and all that they say of which bond it is."""

    id: str = ""
    mentions: list[Mention] = field(default_factory=list)
    programmes: list[Mention] = field(default_factory=list)
    traits: _Traits = field(default_factory=lambda: defaultdict(set))
    gaps: list[Gap] = field(default_factory=list)

    @property
    def series(self) -> str | None:
        return next((mention.series for mention in self.mentions if mention.series), None)

    @property
    def places(self) -> list[tuple[str, str, int]]:
        return list(dict.fromkeys(mention.place for mention in self.programmes + self.mentions))


def group_filings(filings: Iterable[Filing]) -> list[Bond]:
    """The bonds, by id, whatever the order of the filings."""
    by_place = {(filing.path, filing.sha256, filing.index): filing for filing in filings}
    groups = group_mentions([mention for filing in by_place.values() for mention in mentions_in(filing)])
    return [Bond(each.id, [by_place[place] for place in each.places], each.series, each.gaps) for each in groups]


def group_mentions(mentions: list[Mention]) -> list[Group]:
    # By content before path, since a file's name decides nothing.
    ordered = sorted(mentions, key=lambda m: (_KINDS_IN_ORDER.index(m.kind), m.date or "9", m.sha256, m.path, m.index))
    rank = {mention: place for place, mention in enumerate(ordered)}
    sorter = _Sorter(Issuers(ordered))
    for mention in sorted(ordered, key=_vagueness):
        sorter.place(mention)
    programmes = {mention.programme_series for mention in ordered} - {None}
    groups = [group for group in sorter.groups if _is_a_bond(group, programmes)]
    for group in groups:
        group.mentions.sort(key=rank.__getitem__)
        group.programmes = sorted(sorter.programmes_of(group), key=rank.__getitem__)
    for group, name in zip(groups, bond_ids([group.mentions for group in groups]), strict=True):
        group.id = name
    for mention, fitting in sorter.ambiguous:
        ids = ", ".join(sorted(group.id for group in fitting if group.id))
        for group in fitting:
            group.gaps.append(Gap("bond_ambiguous", mention.path, ids, mention.may_change_money))
    return sorted(groups, key=lambda group: group.id)


def _vagueness(mention: Mention) -> tuple[bool, ...]:
    has_sure_number = bool(mention.number) and not mention.is_scanned
    is_vague = (not has_sure_number, not mention.number, not mention.isin, not mention.series)
    return mention.is_in_passing, *is_vague, mention.kind == "notice", not mention.codes


def _is_a_bond(group: Group, programmes: set[str | None]) -> bool:
    """A series that notices only name is none, and nor is a programme's series."""
    return any(
        m.kind != "notice" or m.number or m.isin or (m.states_terms and m.series not in programmes)
        for m in group.mentions
    )


def _differ(first: _Traits, second: _Traits, *names: str) -> bool:
    return any(first.get(name) and second.get(name) and first[name].isdisjoint(second[name]) for name in names)


def _are_of_two_issuers(first: _Traits, second: _Traits) -> bool:
    has_both = first.get("/issuer/inn") and second.get("/issuer/inn")
    return _differ(first, second, "/issuer/inn" if has_both else "/issuer/ogrn")


class _Sorter:
    def __init__(self, issuers: Issuers) -> None:
        self._issuers = issuers
        self.groups: list[Group] = []
        self.ambiguous: list[tuple[Mention, list[Group]]] = []
        self._by_key: dict[Hashable, dict[Group, None]] = defaultdict(dict)
        self._programmes: dict[str, list[Mention]] = defaultdict(list)

    def place(self, mention: Mention) -> None:
        if mention.of_programme:
            for key in filter(None, (mention.programme, *self._issuers.keys(mention, to_be_found=True))):
                self._programmes[key].append(mention)
            return
        if mention.is_in_passing and not mention.may_change_money:
            return
        traits = self._traits(mention)
        fitting = _narrowed(self._fitting(mention, traits), mention, traits)
        if len(fitting) > 1:
            self.ambiguous.append((mention, fitting))
        elif fitting or not mention.is_in_passing:
            self._join(fitting[0] if fitting else self._new_group(), mention, traits)

    def programmes_of(self, group: Group) -> list[Mention]:
        """The filings that a bond leans on: by its programme's number, else its issuer's one programme that fits."""
        of_issuer = {m: None for key in sorted(group.traits["issuer"]) for m in self._programmes.get(key, [])}
        number = next((mention.programme for mention in group.mentions if mention.programme), None)
        fitting = [
            mention
            for mention in of_issuer
            if not (number and mention.programme)
            and not _are_of_two_issuers(group.traits, traits := self._traits(mention))
            and not _differ(group.traits, traits, "programme_series")
        ]
        if not any(mention.relies_on_programme for mention in group.mentions):
            return _conditions_of_emission(group, fitting)
        traits_named = zip(*((m.programme, m.programme_series) for m in fitting), strict=True)
        is_one = all(len(set(filter(None, named))) < 2 for named in traits_named)
        return self._programmes.get(number or "", []) + (fitting if is_one else [])

    def _traits(self, mention: Mention) -> _Traits:
        stated = {
            "number": mention.number and mention.number.replace("-", ""),
            "isin": mention.isin,
            "series": mention.series,
            "programme": mention.programme,
            "programme_series": mention.programme_series,
        }
        traits = {name: {value} for name, value in stated.items() if value} | self._issuers.codes(mention)
        return traits | {"issuer": set(self._issuers.keys(mention)), "dates": set(mention.dates)}

    def _fitting(self, mention: Mention, traits: _Traits) -> list[Group]:
        """By number, else by ISIN, else by issuer and series, else by being bound in one file."""

        def under(keys: Iterable[Hashable], *same: str) -> list[Group]:
            found = {group: None for key in keys for group in self._by_key.get(key, ())}
            return [
                g for g in found if not _are_of_two_issuers(g.traits, traits) and not _differ(g.traits, traits, *same)
            ]

        of_series = [(issuer, mention.series) for issuer in sorted(traits["issuer"])]
        return (
            under(traits.get("number", ()))
            or under(traits.get("isin", ()), "number")
            or under(of_series, "number", "isin", "programme")
            or [group for group in under(of_series, "programme") if _is_misread(mention, group)]
            or [
                group
                for group in under([mention.sha256], "number", "isin", "series", "programme", "issuer")
                if not any(_are_twins(mention, other) for other in group.mentions)
            ]
        )

    def _new_group(self) -> Group:
        self.groups.append(Group())
        return self.groups[-1]

    def _join(self, group: Group, mention: Mention, traits: _Traits) -> None:
        group.mentions.append(mention)
        traits["issuer"] = set(self._issuers.keys(mention, to_be_found=True))
        for name, values in traits.items():
            group.traits[name] |= values
        of_series = [(issuer, series) for issuer in group.traits["issuer"] for series in group.traits["series"]]
        for key in (*traits.get("number", ()), *traits.get("isin", ()), mention.sha256, *of_series):
            self._by_key[key][group] = None


def _are_twins(first: Mention, second: Mention) -> bool:
    """Two filings of one kind in one file are two bonds'."""
    return (first.sha256, first.kind) == (second.sha256, second.kind) and first.index != second.index


def _is_misread(mention: Mention, group: Group) -> bool:
    """A slip of OCR in a number makes no second bond."""
    number = (mention.number or "").replace("-", "")
    return mention.is_scanned and any(
        SequenceMatcher(None, number, known).ratio() >= _LEAST_LIKENESS for known in group.traits["number"]
    )


def _narrowed(fitting: list[Group], mention: Mention, traits: _Traits) -> list[Group]:
    """Of several bonds, those that share its issuer, programme or dates, and those that existed by its date."""
    if len(fitting) > 1:
        # One misprinted filing does not give a bond a second series.
        fitting = [group for group in fitting if _usual_series(group) == mention.series] or fitting
    for name in ("issuer", "programme", "programme_series", "dates") if len(fitting) > 1 else ():
        fitting = [group for group in fitting if group.traits[name] & traits.get(name, set())] or fitting
    if len(fitting) > 1 and mention.date:
        latest = (dt.date.fromisoformat(mention.date) + _LONGEST_LEAD).isoformat()
        fitting = [group for group in fitting if min(group.traits["dates"], default="") <= latest] or fitting
    return fitting


def _usual_series(group: Group) -> str | None:
    return mode([mention.series for mention in group.mentions if mention.series] or [None])


def _conditions_of_emission(group: Group, of_issuer: list[Mention]) -> list[Mention]:
    """A region's decision leans on the conditions of emission that were last approved before it."""
    if not any(mention.is_regional for mention in group.mentions):
        return []
    decided = group.mentions[0].date or "9"
    earlier = [mention for mention in of_issuer if (mention.date or "") <= decided]
    latest = max((mention.date or "" for mention in earlier), default="")
    return [mention for mention in earlier if (mention.date or "") == latest]
