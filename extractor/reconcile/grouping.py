"""Which filings are about the same bond."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass

from extractor.reconcile.identity import Mention, bond_id, fingerprint, mentions_in
from extractor.rules.statement import Filing

KINDS_IN_ORDER = (
    "programme",
    "decision",
    "conditions",
    "placement_terms",
    "certificate",
    "prospectus",
    "amendment",
    "notice",
)


@dataclass
class Bond:
    """One issue's filings, its programme's included. Its term file depends on nothing else."""

    id: str
    filings: list[Filing]
    series: str | None


_Group = list[Mention]


def group_filings(filings: Iterable[Filing]) -> list[Bond]:
    """The bonds, by id, whatever the order of the filings."""
    ordered = sorted(filings, key=lambda f: (KINDS_IN_ORDER.index(f.kind), f.date or "9", f.path, f.sha256, f.index))
    mentions = [mention for filing in ordered for mention in mentions_in(filing)]
    rank = {mention: place for place, mention in enumerate(mentions)}
    groups = [[mention] for mention in mentions if not mention.filing.of_programme]
    groups = _merge(groups, lambda m: [m.number.replace("-", "")] if m.number else [], lambda first, second: True)
    groups = _merge(
        groups, lambda m: [m.isin] if m.isin else [], lambda first, second: not _differ(first, second, _number)
    )
    aliases = _aliases([*groups, *([mention] for mention in mentions if mention.filing.of_programme)])
    groups = _merge(
        groups, lambda m: [(aliases[alias], m.series) for alias in sorted(m.aliases) if m.series], _may_be_one
    )
    # Filings bound in one file are one bond's unless something tells them apart.
    groups = _merge(groups, lambda m: [m.filing.sha256], _may_be_bound_together)
    programmes = defaultdict(list)
    for mention in mentions:
        if mention.filing.of_programme:
            for key in {mention.programme, *(aliases[alias] for alias in mention.aliases)}:
                programmes[key].append(mention)
    for group in groups:
        group.sort(key=rank.__getitem__)
    ids = [bond_id(group) for group in groups]
    uses = Counter(name.lower() for name in ids)
    bonds = []
    for name, group in zip(ids, groups, strict=True):
        own = {
            id(m.filing): m.filing
            for m in [*sorted(_programme_of(group, programmes, aliases), key=rank.__getitem__), *group]
        }
        series = next((mention.series for mention in group if mention.series), None)
        bonds.append(
            Bond(name if uses[name.lower()] == 1 else f"{name}-{fingerprint(group)}", list(own.values()), series)
        )
    return sorted(bonds, key=lambda bond: bond.id)


def _merge(
    groups: list[_Group], keys_of: Callable[[Mention], list[Hashable]], fits: Callable[[_Group, _Group], bool]
) -> list[_Group]:
    """Join groups that share a key and fit. One that fits two groups which do not fit each other stays apart."""
    merged: list[_Group] = []
    by_key: dict[Hashable, list[_Group]] = defaultdict(list)
    # The best identified come first, so that a vague mention sees every bond that it could mean.
    for group in sorted(groups, key=lambda group: (not any(m.number for m in group), not any(m.series for m in group))):
        keys = list(dict.fromkeys(key for mention in group for key in keys_of(mention)))
        candidates = list({id(other): other for key in keys for other in by_key[key] if fits(other, group)}.values())
        if len(candidates) == 1:
            home = candidates[0]
            home += group
        else:
            home = group
            merged.append(home)
        for key in keys:
            if not any(other is home for other in by_key[key]):
                by_key[key].append(home)
    return merged


def _number(mention: Mention) -> str | None:
    return mention.number and mention.number.replace("-", "")


def _differ(first: _Group, second: _Group, trait: Callable[[Mention], str | None]) -> bool:
    traits = [set(filter(None, map(trait, group))) for group in (first, second)]
    return all(traits) and traits[0].isdisjoint(traits[1])


def _other_issuer(first: _Group, second: _Group) -> bool:
    return _differ(first, second, lambda m: m.codes.get("/issuer/inn")) or _differ(
        first, second, lambda m: m.codes.get("/issuer/ogrn")
    )


def _may_be_one(first: _Group, second: _Group) -> bool:
    traits: tuple[Callable[[Mention], str | None], ...] = (
        _number,
        lambda m: m.isin,
        lambda m: m.series,
        lambda m: m.programme,
    )
    return not (_other_issuer(first, second) or any(_differ(first, second, trait) for trait in traits))


def _may_be_bound_together(first: _Group, second: _Group) -> bool:
    names = [{alias for mention in group for alias in mention.aliases} for group in (first, second)]
    twins = any(
        one.filing.kind == other.filing.kind and one.filing.index != other.filing.index
        for one in first
        for other in second
    )
    return _may_be_one(first, second) and not twins and not (all(names) and names[0].isdisjoint(names[1]))


def _aliases(groups: list[_Group]) -> dict[str, str]:
    """One key for all the names and codes that are seen together: an issuer may be renamed on the way."""
    parent: dict[str, str] = {}

    def root(alias: str) -> str:
        while parent.setdefault(alias, alias) != alias:
            alias = parent[alias]
        return alias

    for group in groups:
        roots = {root(alias) for mention in group for alias in mention.aliases}
        parent |= dict.fromkeys(roots, min(roots, default=""))
    return {alias: root(alias) for alias in list(parent)}


def _programme_of(group: _Group, programmes: dict[str | None, list[Mention]], aliases: dict[str, str]) -> list[Mention]:
    """The programme's filings: by its number, else the issuer's one programme that fits."""
    number = next((mention.programme for mention in group if mention.programme), None)
    numbered = programmes.get(number, []) if number else []
    if not any(mention.relies_on_programme for mention in group):
        return []
    keys = sorted({aliases[alias] for mention in group for alias in mention.aliases})
    of_issuer = dict.fromkeys(mention for key in keys for mention in programmes.get(key, []))
    fitting = [
        mention
        for mention in of_issuer
        if not (number and mention.programme)
        and not _other_issuer(group, [mention])
        and not _differ(group, [mention], lambda m: m.programme_series)
    ]
    is_one = all(
        len({trait for trait in traits if trait}) < 2
        for traits in zip(*((m.programme, m.programme_series) for m in fitting), strict=True)
    )
    return numbered + (fitting if is_one else [])
