"""Accounts for a sentence: what the watch rules saw in it, less what was read and what is known to set nothing."""

from collections.abc import Iterator
from typing import Any

from extractor.rules.fields import money_term_of
from extractor.rules.hits import Hit

WATCHED, NOTHING = "/watched", "/nothing"
# The term of a watch rule that looks for a reservation: whichever term the sentence has just stated.
_AS_READ = "as_read"
# These tell what the text is about, and read no value.
_STEERING = frozenset(("/focus", "/topic"))


def is_accounting(hit: Hit) -> bool:
    return WATCHED in hit.values or NOTHING in hit.values


def left_over(hits: list[Hit], read: list[Hit]) -> Iterator[tuple[Hit, dict[str, Any]]]:
    """Each watch hit that nothing accounts for, and what it saw. `read` are the hits that gave statements."""
    idle = [hit for hit in hits if NOTHING in hit.values]
    # One with no slot speaks for the whole sentence.
    if any(not hit.places for hit in idle):
        return
    taken = {place for hit in read + idle if not _STEERING.issuperset(hit.values) for place in hit.places}
    with_figures = [term for hit in read if hit.places for field in hit.values if (term := money_term_of(field))]
    # A figure that only repeats a value is no repeat once it is negated.
    with_figures += [hit.values[WATCHED]["term"] for hit in hits if WATCHED in hit.values and hit.places]
    for hit in hits:
        seen = hit.values.get(WATCHED)
        if seen is None:
            continue
        if seen["term"] == _AS_READ:
            if with_figures and not any(other.start <= hit.start and hit.end <= other.end for other in idle):
                yield hit, {"term": with_figures[0]}
        elif hit.places and not taken.issuperset(hit.places):
            taken.update(hit.places)
            yield hit, seen
        elif not hit.places:
            yield hit, seen
