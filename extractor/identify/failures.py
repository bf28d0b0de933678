"""Which bonds a file that failed is likely to be about."""

import re
from collections import defaultdict

from extractor.identify.bond import Gap
from extractor.identify.grouping import Group
from extractor.language.identifiers import series_key

# A folder or an archive with more bonds than this says nothing of a file in it.
_MOST_NEIGHBOURS = 5


def note_failures(groups: list[Group], failures: dict[str, str]) -> None:
    """Those that its readable part is about; else those that its name holds; else those that it lies among."""
    inside: dict[str, dict[Group, None]] = defaultdict(dict)
    for group in groups if failures else ():
        for path, *_ in group.places:
            for holder in (path, *_holders(path)):
                inside[holder][group] = None
    for path, cause in sorted(failures.items()):
        neighbours = next((inside[holder] for holder in _holders(path) if inside.get(holder)), {})
        likely = inside.get(path) or [group for group in groups if _is_named_in(path, group)]
        for group in likely or (neighbours if len(neighbours) <= _MOST_NEIGHBOURS else ()):
            group.gaps.append(Gap("source_unread", path, cause))


def _holders(path: str) -> list[str]:
    """The archives and folders around a file, from the innermost."""
    return [*reversed([path[: slash.start()] for slash in re.finditer("!?/", path)]), ""]


def _is_named_in(path: str, group: Group) -> bool:
    name = re.sub(r"[\W_]", "", series_key(path))
    # A series of digits alone is too like any other number.
    series = {re.sub(r"\W", "", key) for key in group.traits["series"] if not key.isdecimal() and len(key) > 3}
    codes = group.traits["number"] | group.traits["isin"] | series
    return any(re.search(rf"{re.escape(code)}(?!\d)", name) for code in codes)
