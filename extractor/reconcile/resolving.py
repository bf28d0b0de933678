"""The terms that a ledger's facts give."""

import re
from decimal import Decimal

from extractor.language.organisations import name_key
from extractor.model.values import plain
from extractor.reconcile.agreement import compare
from extractor.reconcile.amounts import write_amounts
from extractor.reconcile.draft import Draft
from extractor.reconcile.events import write_covenants, write_events
from extractor.reconcile.ledger import Choice, Ledger, vote
from extractor.reconcile.lengths import write_length
from extractor.reconcile.periods import plan_periods, write_periods
from extractor.reconcile.rates import write_rates
from extractor.reconcile.redemption import Part, plan_instalments, total_of, write_calls, write_instalments, write_put
from extractor.rules.fields import DIRECT

_BUILT_APART = ("/maturity", "/coupons/count", "/kind", "/put/window", "/put/price_percent", "/put/settlement")
_KIND_OF_NUMBER = (
    ("4-?B02", "exchange"),
    ("4-?CDE", "commercial"),
    (r"\d{5}RMFS", "federal"),
    (r"RU\d{5}[A-Z]{3}0", "subfederal"),
    (r"RU\d{5}[A-Z]{3}1", "municipal"),
    (r"[456]-\d+-\d{5}-|4\d{7}[A-Z]", "corporate"),
)


def resolve(ledger: Ledger) -> Draft:
    draft = Draft(ledger)
    for pointer in DIRECT:
        if pointer not in _BUILT_APART:
            draft.take(pointer, draft.choose(pointer))
    _drop_issuer_as_depository(draft)
    _write_kind(draft)
    _write_guarantors(draft)
    _write_size(draft)

    maturity = draft.choose("/maturity")
    schedule = plan_periods(draft, maturity)
    parts = plan_instalments(draft, schedule, maturity)
    final, is_stated = _final_redemption(draft, parts, maturity)
    if final and (maturity is None or final.value != maturity.value):
        schedule = plan_periods(draft, final)
    if is_stated:
        draft.take("/maturity", final)
    elif final:
        draft.derive("/maturity", final.value, final.facts)
    write_periods(draft, schedule)
    write_length(draft, schedule)
    write_rates(draft)
    write_instalments(draft, parts, schedule)
    write_amounts(draft)
    write_calls(draft, schedule)
    write_put(draft, schedule)
    write_events(draft, schedule)
    write_covenants(draft)
    if draft.get("/payment_currency") and draft.get("/payment_currency") == draft.get("/currency"):
        del draft.terms["payment_currency"], draft.stated["/payment_currency"]
    if schedule.count == 0 and draft.terms["coupons"].pop("day_count", None):
        del draft.stated["/coupons/day_count"]
    return draft


def _final_redemption(draft: Draft, parts: list[Part], maturity: Choice | None) -> tuple[Choice | None, bool]:
    """Maturity, and whether it is stated as such. The date of an earlier instalment is not it."""
    if total_of(parts) != 100:
        return maturity, True
    last = parts[-1]
    facts = draft.ledger["/maturity"]
    stated = vote(
        [f for f in facts if all(compare(f.value, part.at, draft.start) != 0 for part in parts[:-1])], draft.start
    )
    if stated and (
        stated.layer >= max(part.percent.layer for part in parts) or not compare(stated.value, last.at, draft.start)
    ):
        return stated, True
    return Choice(last.at, last.percent.facts, []), False


def _drop_issuer_as_depository(draft: Draft) -> None:
    """In «облигации с централизованным хранением ПАО «А»» the name is the issuer's."""
    name = draft.get("/depository/name")
    if name and name_key(name) == name_key(draft.get("/issuer/name") or ""):
        del draft.terms["depository"]["name"], draft.stated["/depository/name"]


def _write_kind(draft: Draft) -> None:
    """What the text says, else what the number shows, else a company bond."""
    facts = draft.ledger["/kind"]
    if firm := vote([fact for fact in facts if fact.weight]):
        draft.take("/kind", firm)
        return
    number, isin = draft.get("/registration_number") or "", draft.get("/isin")
    if kind := next((kind for shape, kind in _KIND_OF_NUMBER if re.match(shape, number)), None):
        draft.derive("/kind", kind, draft.behind("/registration_number"))
    elif isin and not isin.startswith("RU"):
        draft.derive("/kind", "foreign", draft.behind("/isin"))
    elif not number.startswith("RU"):
        draft.take("/kind", vote(facts))


def _write_guarantors(draft: Draft) -> None:
    ledger = draft.ledger
    secured = draft.choose("/secured")
    names = [
        vote(ledger[field]) for field in ledger.fields() if field.startswith("/guarantors/") and field.endswith("/name")
    ]
    issuer = name_key(draft.get("/issuer/name") or "")
    named = [name for name in names if name and name_key(name.value) != issuer]
    if secured and not secured.value:
        named = [name for name in named if name.layer > secured.layer]
    if not ledger["/surety"] or not named:
        return
    guarantors = []
    firm = [name for name in named if name.facts[0].weight or ledger[name.facts[0].field.replace("/name", "/inn")]]
    for place, name in enumerate(firm or named):
        guarantors.append({"name": name.value})
        draft.cite(f"/guarantors/{place}/name", name)
        for detail in ("inn", "ogrn"):
            if choice := draft.choose(name.facts[0].field.removesuffix("name") + detail):
                guarantors[-1][detail] = choice.value
                draft.cite(f"/guarantors/{place}/{detail}", choice)
    draft.set("/guarantors", guarantors)
    if not draft.get("/secured"):
        draft.derive("/secured", True, ledger["/surety"][:1])


def _write_size(draft: Draft) -> None:
    nominal, quantity, total = (draft.choose(pointer) for pointer in ("/nominal", "/quantity", "/total_nominal"))
    # A total that was not restated with a new quantity or nominal follows them.
    if nominal and quantity and (total is None or total.layer < max(nominal.layer, quantity.layer)):
        product = plain(Decimal(nominal.value) * quantity.value)
        if total is None or product != total.value:
            draft.derive("/total_nominal", product, draft.behind("/nominal", "/quantity"))
    approximate = draft.choose("/quantity_is_approximate")
    # The sentence that gives a later quantity may call that one approximate too.
    sentences = {(fact.source, fact.quotes[0].block) for fact in quantity.facts} if quantity else set()
    is_beside = any((f.source, f.quotes[0].block) in sentences for f in draft.ledger["/quantity_is_approximate"])
    if approximate and quantity and quantity.layer > approximate.layer and not is_beside:
        del draft.terms["quantity_is_approximate"], draft.stated["/quantity_is_approximate"]
    price, percent = draft.choose("/placement/price"), draft.choose("/placement/price_percent")
    if price and nominal and Decimal(nominal.value):
        share = plain((Decimal(price.value) * 100 / Decimal(nominal.value)).quantize(Decimal("1e-8")))
        if percent is None or (share != percent.value and (price.layer, 0) >= (percent.layer, percent.facts[0].weight)):
            draft.derive("/placement/price_percent", share, price.facts[:1] + nominal.facts[:1])
