"""Whether a text layer says what the page shows."""

import re

_SAMPLE = 1500
_COMMON_WORD = re.compile(r" (?:и|в|на|по|не|или|для|от|the|of|and) ")
_STRANGE = re.compile(r"[^\s!-~А-яЁё«»“”„‘’–—−№…•·×§€£\xad\x02\ufffe\u0300-\u036f\u2500-\u25ff\ud800-\udfff]")
_CID = re.compile(r"\(cid:\d+\)")
_CYRILLIC_WORD = re.compile(r"[А-яЁё]{4,}")
_COMMON_PAIR = re.compile("ст|но|ен|ни|ов|на|ра|ко|то|ро|по|ан|ре|ли|ер|ат|та|ор|го|ны|ия|ии|ка|ол|те|де|ит|ос|ом|да")
_TOKEN = re.compile(r"\S{4,}")
# What glyph numbers look like when read as ASCII: signs and capitals in the middle of words.
_JUMBLE = re.compile(r"[a-z][A-Z]|[A-Za-z\d][\^\\`_\[\]{}|~<>=?@;#$&!\"][A-Za-z\d]|[A-Za-z]\d+[A-Za-z][<>=?@;:]")


def is_garbage(text: str) -> bool:
    """True for unmapped glyphs and for a wrong code page."""
    if len(text) > _SAMPLE:
        # From all over the page: a sound heading in one font says nothing of a body in another.
        step = len(text) // 5
        text = " ".join(text[start : start + _SAMPLE // 5] for start in range(0, 5 * step, step))
    size = len(text) - text.count(" ")
    if 5 * (len(_STRANGE.findall(text)) + 7 * len(_CID.findall(text))) > size:
        return True
    if 150 * len(_COMMON_WORD.findall(text)) > size:
        return False
    russian = " ".join(_CYRILLIC_WORD.findall(text))
    if 3 * len(russian) > size:
        # Names and repeated labels may lack the common pairs too, but then there are few different words.
        words = " ".join(set(russian.lower().split()))
        return len(words) > 80 and 11 * len(_COMMON_PAIR.findall(words)) < len(words)
    tokens = _TOKEN.findall(text)
    return len(tokens) >= 5 and 3 * sum(bool(_JUMBLE.search(token)) for token in tokens) > len(tokens)
