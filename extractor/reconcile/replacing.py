"""«Слова … заменить словами …», applied to the facts whose own words are replaced."""

import re
from dataclasses import replace
from typing import Any

from extractor.reconcile.ledger import Fact, Ledger
from extractor.rules.statement import Edit, Replacement, Statement

_FIELDS_OF_SECTION = {
    "maturity": ("/maturity", "/amortisation"),
    "coupons": ("/period/", "/coupons/"),
    "purchase": ("/put/",),
    "early": ("/call/",),
    "quantity": ("/quantity", "/total_nominal"),
    "nominal": ("/nominal",),
    "depository": ("/depository/",),
    "security": ("/guarantors/",),
    "placement": ("/placement/",),
    "identity": ("/issuer/", "/series"),
    "title": ("/issuer/", "/maturity", "/quantity", "/total_nominal", "/nominal", "/series"),
}
# A quote may start after it.
_PREPOSITION = re.compile(r"^(?:в|во|на|по) ")
_ITEMS = ("/amortisation", "/call/at", "/call/priced", "/put/after_coupons")
_TEXT_FIELDS = ("name", "address", "authority")
_MARKS = "«»“”„\"'"


def replace_words(ledger: Ledger, edits: list[Edit], source: int, layer: int) -> set[int]:
    """Add the facts that replacements make; give the ids of the edits that changed one."""
    restated = {(fact.field, fact.coupons) for fact in ledger if fact.layer == layer}
    lengthened = ("/coupons/count", None) in restated
    earlier = [fact for fact in ledger if fact.layer < layer and not fact.of_notice]
    made: dict[Fact, Fact] = {}
    used: set[int] = set()
    for edit in edits:
        allowed = tuple(field for section in edit.sections for field in _FIELDS_OF_SECTION.get(section, ("-",)))
        in_reach = [fact for fact in earlier if _is_in_reach(fact, edit, allowed)] if edit.replacements else []
        for replacement in edit.replacements:
            for fact, value in _changed(in_reach, replacement, allowed):
                if fact in made:
                    # A date and its price are one fact, and may be replaced one after the other.
                    if fact.field in _ITEMS:
                        made[fact].value = _exchanged(made[fact].value, replacement.old, replacement.new)
                        made[fact].quotes = made[fact].quotes + replacement.quotes
                        used.add(id(edit))
                    continue
                used.add(id(edit))
                made[fact] = replace(
                    fact,
                    value=value,
                    rule="amendment.replacement",
                    quotes=replacement.quotes,
                    spelled=None,
                    source=source,
                    layer=layer,
                )
                # The old maturity was also the end of the last period, which stays where it was when more follow.
                if (lengthened and not allowed and fact.field in ("/period/start", "/period/end")) or (
                    (fact.field, fact.coupons) in restated and fact.field != "/amortisation"
                ):
                    continue
                if fact.field in _ITEMS:
                    ledger.withdraw([fact])
                ledger.add(made[fact])
    return used


def _is_in_reach(fact: Fact, edit: Edit, allowed: tuple[str, ...]) -> bool:
    if edit.coupons and fact.coupons and not any(fact.covers(number, None) for number in edit.coupons):
        return False
    if fact.field not in _ITEMS and any(_is_kept(fact, new) for new in edit.new):
        return False
    # A clause's number tells its section only where the filing follows the official form.
    return fact.field.startswith(allowed or "/") or fact.clause in edit.clauses


def _is_kept(fact: Fact, new: Statement) -> bool:
    """In «6 периодов по 6 месяцев» only one of two like figures may change."""
    return (fact.field, fact.coupons, fact.value) == (new.field, new.coupons, new.value)


def _changed(facts: list[Fact], replacement: Replacement, allowed: tuple[str, ...]) -> list[tuple[Fact, Any]]:
    """The facts whose words are replaced, each with its new value."""
    words = _squeezed(_PREPOSITION.sub("", replacement.words))
    by_words = [(fact, _replaced(fact, replacement, words, anywhere=not allowed)) for fact in facts]
    by_words = [(fact, value) for fact, value in by_words if value is not None and value != fact.value]
    if by_words or not allowed or not replacement.words.endswith("стоимости"):
        return by_words
    # A price's quote stops at its percent, short of «номинальной стоимости».
    prices = [fact for fact in facts if "price" in fact.field and fact.value == replacement.old]
    return [(fact, replacement.new) for fact in prices] if len({fact.field for fact in prices}) == 1 else []


def _replaced(fact: Fact, replacement: Replacement, words: str, *, anywhere: bool) -> Any:
    if fact.field.endswith(_TEXT_FIELDS):
        return _in_text(fact.value, replacement) if replacement.old == replacement.words else None
    if not anywhere and fact.field == "/maturity":
        return _exchanged(fact.value, replacement.old, replacement.new)
    value = _exchanged(fact.value, replacement.old, replacement.new)
    if value == fact.value:
        return None
    quoted = _squeezed(" ".join(quote.text for quote in fact.quotes))
    whole = r"(?<!\d)" * words[:1].isdigit() + re.escape(words) + r"(?!\d)" * words[-1:].isdigit()
    return value if len(words) > 1 and (re.search(whole, quoted) or (len(quoted) > 8 and quoted in words)) else None


def _exchanged(value: Any, old: Any, new: Any) -> Any:
    if isinstance(value, bool) or isinstance(old, dict) != isinstance(new, dict):
        return value
    if value == old:
        return new
    if isinstance(value, str) and isinstance(old, str) and old[:2] == str(new)[:2] == "--" and value[4:] == old[1:]:
        return value[:4] + str(new)[1:]
    if isinstance(value, int) and str(value) == old and str(new).isdecimal():
        return int(new)
    if isinstance(value, dict) and str(new).isdecimal() and list(map(str, value.get("numbers", ()))) == [old]:
        return value | {"numbers": [int(new)]}
    if isinstance(value, dict):
        return {key: item if key in ("numbers", "type") else _exchanged(item, old, new) for key, item in value.items()}
    return value


def _in_text(text: str, replacement: Replacement) -> str | None:
    """Quotation marks, spaces and case may differ between the base document and the amendment."""
    parts = re.findall(r"\w+", replacement.words)
    found = (
        re.search(r"(?<!\w)" + r"\W*".join(map(re.escape, parts)) + r"(?!\w)", text, re.IGNORECASE) if parts else None
    )
    if found is None or (len(parts) == 1 and parts[0].isdecimal() and len(parts[0]) < 6):
        return None
    before, after = text[: found.start()], text[found.end() :]
    before = before.rstrip(_MARKS) if replacement.words[0] in _MARKS else before
    after = after.lstrip(_MARKS + ")") if replacement.words[-1] in _MARKS + ")" else after
    return before + str(replacement.new) + after


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.lower().replace("ё", "е"))
