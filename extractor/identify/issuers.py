"""Whether two filings are of one issuer, who may be renamed or replaced on the way."""

from collections.abc import Iterable

from extractor.identify.mentions import Mention


class _Classes:
    """Things that are known to be one."""

    def __init__(self) -> None:
        self._parent: dict[str, str] = {}

    def root(self, key: str) -> str:
        while self._parent.get(key, key) != key:
            key = self._parent[key]
        return key

    def join(self, keys: Iterable[str]) -> None:
        roots = set(map(self.root, keys))
        self._parent |= dict.fromkeys(roots, min(roots, default=""))


class Issuers:
    def __init__(self, mentions: list[Mention]) -> None:
        self._names, self._codes = _Classes(), _Classes()
        for mention in mentions:
            for codes in mention.codes.values():
                self._codes.join(codes)
            # A short name joins nothing: many issuers share one.
            number = [mention.number.replace("-", "")] if mention.number and mention.names else []
            self._names.join([*mention.names, *_all_codes(mention), *number])

    def keys(self, mention: Mention, *, to_be_found: bool = False) -> list[str]:
        """What to look its issuer up by. A short name counts only where a filing gives nothing better."""
        keys = {self._names.root(key) for key in (*mention.names, *_all_codes(mention))}
        if mention.short_name and (to_be_found or not keys):
            keys |= {f"short {mention.short_name}", *([] if keys else [self._names.root(mention.short_name)])}
        return sorted(keys)

    def codes(self, mention: Mention) -> dict[str, set[str]]:
        """Its INN and OGRN, the same for an issuer and its successor."""
        return {name: set(map(self._codes.root, codes)) for name, codes in mention.codes.items()}


def _all_codes(mention: Mention) -> list[str]:
    return [code for codes in mention.codes.values() for code in codes]
