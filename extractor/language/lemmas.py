"""Word forms. The grammar's words are declined once, so that no word of a filing needs analysing."""

from functools import cache
from typing import Any

import regex

# pymorphy offers every reading, down to surnames; a rarer one than this would only cause false matches.
_LEAST_SCORE = 0.1
_RUSSIAN = regex.compile(r"[а-я]{3,}")


@cache
def _analyser() -> Any:
    import pymorphy3

    return pymorphy3.MorphAnalyzer()


@cache
def forms_of(word: str) -> frozenset[str]:
    """Every form of a folded word, in each case, number, tense and participle."""
    if not _RUSSIAN.fullmatch(word):
        return frozenset((word,))
    dictionary = _analyser().dictionary
    readings = _analyser().parse(word)
    # A pattern's word is usually in its dictionary form, and then that reading is meant.
    meant = [reading for reading in readings if reading.normal_form.replace("ё", "е") == word]
    forms = {word}
    for reading in meant or [reading for reading in readings if reading.score >= _LEAST_SCORE] or readings[:1]:
        if len(reading.methods_stack) == 1 and len(reading.methods_stack[0]) == 4:
            _, spelt, paradigm, index = reading.methods_stack[0]
            stem = dictionary.build_stem(dictionary.paradigms[paradigm], index, spelt)
            forms.update(prefix + stem + suffix for prefix, _, suffix in dictionary.build_paradigm_info(paradigm))
        else:
            forms.update(form.word for form in reading.lexeme)
    return frozenset(form.replace("ё", "е") for form in forms)


def has_verb(text: str) -> bool:
    """Whether the words before the first comma or bracket hold a verb of any tense, or an infinitive."""
    words = regex.findall(r"[а-яё]{4,}", regex.split(r"[,(]", text[:300].lower(), maxsplit=1)[0])
    return any(all(parse.tag.POS in ("VERB", "INFN") for parse in _analyser().parse(word)) for word in words)


def in_case_of(new: str, old: str, printed: str) -> str:
    """`new` declined as `printed` is, where that is another form of `old`. Only its words up to a noun decline."""
    pairs = zip(_RUSSIAN.findall(old.lower()), _RUSSIAN.findall(printed.lower()), strict=False)
    changed = [(quoted, found) for quoted, found in pairs if quoted != found]
    cases = [
        [parse.tag.case for parse in _analyser().parse(found) if parse.tag.case and parse.tag.number == "sing"]
        or [parse.tag.case for parse in _analyser().parse(found) if parse.tag.case]
        for _, found in changed
    ]
    case = next((case for case in cases[-1] if all(case in others for others in cases)), None) if cases else None
    words = new.split(" ")
    for place, word in enumerate(words if case else ()):
        parse = next((each for each in _analyser().parse(word) if each.tag.case), None)
        declined = parse.inflect({case}) if parse and _RUSSIAN.fullmatch(word.lower()) else None
        if declined is None:
            break
        form = declined.word if "ё" in word else declined.word.replace("ё", "е")
        words[place] = form.capitalize() if word[0].isupper() else form
        if declined.tag.POS == "NOUN":
            break
    text = " ".join(words)
    return text[:1].upper() + text[1:] if printed[:1].isupper() and old[:1].islower() else text
