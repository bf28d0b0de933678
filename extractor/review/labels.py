"""What terms and their values are called, in English and in the Russian of filings."""

import re
from typing import NamedTuple

from extractor.model import Terms
from extractor.model.wording import INDEX_NAMES


class Label(NamedTuple):
    english: str
    russian: str


PARTS = {
    "name": Label("Name", "Полное наименование"),
    "short_name": Label("Short name", "Сокращённое наименование"),
    "inn": Label("INN", "ИНН"),
    "ogrn": Label("OGRN", "ОГРН"),
    "address": Label("Address", "Место нахождения"),
    "postal_address": Label("Postal address", "Почтовый адрес"),
    "kpp": Label("KPP", "КПП"),
    "licence_number": Label("Licence number", "Номер лицензии"),
    "licence_date": Label("Licence date", "Дата выдачи лицензии"),
    "licence_authority": Label("Licensed by", "Орган, выдавший лицензию"),
    "number": Label("No.", "№"),
    "start": Label("Start", "Начало"),
    "end": Label("End", "Окончание"),
    "dates": Label("Dates", "Даты"),
    "rate": Label("Rate", "Ставка"),
    "amount": Label("Per bond", "На облигацию"),
    "at": Label("When", "Срок"),
    "percent": Label("Percent", "Доля номинала"),
    "price_percent": Label("Price", "Цена"),
    "date": Label("Date", "Дата"),
    "quantity": Label("Bonds", "Количество"),
    "due": Label("Due", "Срок"),
    "payment": Label("Payment", "Выплата"),
    "kind": Label("Kind", "Вид"),
    "limit": Label("Limit", "Порог"),
    "unit": Label("Unit", "Единица"),
}
_PARTY = ("name", "short_name", "inn", "ogrn", "address", "postal_address")
_LICENSEE = (*_PARTY, "kpp", "licence_number", "licence_date", "licence_authority")

# In the order of the page. A list's items are drawn by the list's own row.
GROUPS: dict[Label, dict[str, Label]] = {
    Label("Size and maturity", "Объём и срок"): {
        "/nominal": Label("Nominal", "Номинальная стоимость"),
        "/currency": Label("Currency", "Валюта"),
        "/payment_currency": Label("Currency of payments", "Валюта выплат"),
        "/quantity": Label("Number of bonds", "Количество"),
        "/quantity_is_approximate": Label("Number is approximate", "Примерное количество"),
        "/total_nominal": Label("Total nominal", "Объём выпуска"),
        "/maturity": Label("Maturity", "Срок погашения"),
        "/amortisation": Label("Amortisation", "Погашение частями"),
        "/payment_shift": Label("Payment on a day off", "Перенос выплаты"),
        "/record_date": Label("Record date, before a payment", "Дата фиксации списка"),
    },
    Label("Coupons", "Купоны"): {
        "/coupons/count": Label("Number of coupons", "Количество купонов"),
        "/coupons/length": Label("Period length", "Длительность периода"),
        "/coupons/day_count": Label("Day count", "База расчёта"),
        "/coupons/day_count_variant": Label("Day count variant", "Вариант базы расчёта"),
        "/coupons/recurring": Label("Dates each year", "Ежегодные даты выплат"),
        "/coupons/periods": Label("Coupon periods", "Купонные периоды"),
    },
    Label("Put and early redemption", "Оферта и досрочное погашение"): {
        "/put": Label("Put", "Приобретение по требованию"),
        "/put/window": Label("Put window", "Период предъявления"),
        "/put/price_percent": Label("Put price", "Цена приобретения"),
        "/put/settlement": Label("Put settlement", "Срок приобретения"),
        "/put/after_coupons": Label("Put after coupons", "Оферта после купонов"),
        "/put/dates": Label("Put dates", "Даты приобретения"),
        "/early_redemption/by_issuer": Label("Early, by the issuer", "По усмотрению эмитента"),
        "/early_redemption/by_holders": Label("Early, on holders' demand", "По требованию владельцев"),
        "/early_redemption/partial": Label("Early, in part", "Частичное досрочное погашение"),
        "/early_redemption/calls": Label("Calls", "Даты досрочного погашения"),
        "/covenants": Label("Covenants", "Ковенанты"),
    },
    Label("Events", "События"): {
        "/redeemed_early": Label("Redeemed early", "Погашены досрочно"),
        "/purchases": Label("Bought by the issuer", "Приобретены эмитентом"),
        "/missed_payments": Label("Missed payments", "Неисполненные обязательства"),
    },
    Label("Issue", "Выпуск"): {
        "/series": Label("Series", "Серия"),
        "/registration_number": Label("Registration number", "Регистрационный номер"),
        "/registration_date": Label("Registration date", "Дата регистрации"),
        "/programme_number": Label("Programme number", "Номер программы"),
        "/isin": Label("ISIN", "Код ISIN"),
        "/cfi": Label("CFI", "Код CFI"),
        "/kind": Label("Kind", "Вид облигаций"),
        "/form": Label("Form", "Форма"),
        "/convertible": Label("Convertible", "Конвертируемые"),
        "/subordinated": Label("Subordinated", "Субординированные"),
        "/additional_income": Label("Additional income", "Дополнительный доход"),
        "/qualified_investors_only": Label("Qualified investors only", "Для квалифицированных инвесторов"),
        "/secured": Label("Secured", "С обеспечением"),
        "/guarantors": Label("Guarantors", "Поручители и гаранты"),
        "/representative": Label("Holders' representative", "Представитель владельцев"),
    },
    Label("Placement", "Размещение"): {
        "/placement/method": Label("Placement method", "Способ размещения"),
        "/placement/start_date": Label("Start of placement", "Дата начала размещения"),
        "/placement/price_percent": Label("Placement price", "Цена размещения"),
        "/placement/end_date": Label("End of placement", "Дата окончания размещения"),
        "/placement/quantity_placed": Label("Bonds placed", "Количество размещённых"),
    },
    Label("Issuer", "Эмитент"): {f"/issuer/{name}": PARTS[name] for name in _PARTY},
    Label("Depository", "Депозитарий"): {f"/depository/{name}": PARTS[name] for name in _LICENSEE},
}
_TERMS = {pointer: label for group in GROUPS.values() for pointer, label in group.items()}
_OWNERS = {
    "/issuer": Label("Issuer", "Эмитент"),
    "/depository": Label("Depository", "Депозитарий"),
    "/coupons": Label("Coupons", "Купоны"),
    "/placement": Label("Placement", "Размещение"),
    "/early_redemption": Label("Early redemption", "Досрочное погашение"),
}
_ITEMS = {
    "/coupons/periods": Label("Coupon", "Купон"),
    "/amortisation": Label("Instalment", "Часть номинала"),
    "/early_redemption/calls": Label("Call", "Досрочное погашение"),
    "/guarantors": Label("Guarantor", "Поручитель"),
    "/purchases": Label("Purchase", "Приобретение"),
    "/missed_payments": Label("Missed payment", "Неисполнение"),
    "/covenants": Label("Covenant", "Ковенант"),
}
_LEGAL_FORM = re.compile(
    r"(?i)(?:(?:публичное|открытое|закрытое) )?акционерное общество|общество с ограниченной ответственностью"
)
_ITEM = re.compile(r"(.+?)/(\d+)(?:/(\w+).*)?")

# The words for a field's closed set of values, by the field's name.
WORDS: dict[str, dict[str, str]] = {
    "kind": {
        "exchange": "exchange · биржевые",
        "commercial": "commercial · коммерческие",
        "corporate": "corporate · корпоративные",
        "subfederal": "subfederal · субфедеральные",
        "municipal": "municipal · муниципальные",
        "federal": "federal · федеральные",
        "foreign": "foreign · иностранные",
    },
    "form": {"documentary": "documentary · документарные", "book_entry": "book entry · бездокументарные"},
    "method": {"open": "open · открытая подписка", "closed": "closed · закрытая подписка"},
    "payment_shift": {"following": "next working day"},
    "index": INDEX_NAMES,
    "reset": {"daily": "daily", "period": "each period"},
    "type": {"same_as": "same as another coupon", "unset": "not yet set"},
}


def label_of(pointer: str, number: int | None = None) -> Label:
    """A label that can stand alone. `number` is a list item's own, where that is not its place."""
    parent, _, name = pointer.rpartition("/")
    if parent in ("/issuer", "/depository") and name in PARTS:
        return with_part(_OWNERS[parent], name)
    if known := _TERMS.get(pointer) or _OWNERS.get(pointer):
        return known
    if (item := _ITEM.fullmatch(pointer)) and item[1] in _ITEMS:
        english, russian = _ITEMS[item[1]]
        number = int(item[2]) + 1 if number is None else number
        return with_part(Label(f"{english} {number}", f"{russian} {number}"), item[3])
    return label_of(parent) if parent else Label(pointer, "")


def issuer_title(terms: Terms) -> str:
    """The short name; else the full one with its legal form cut to initials, so that a narrow column shows the rest."""
    name = terms.issuer.short_name or terms.issuer.name or ""
    return _LEGAL_FORM.sub(lambda form: "".join(word[0] for word in form[0].split() if len(word) > 1).upper(), name)


def with_part(owner: Label, name: str | None) -> Label:
    if name not in PARTS:
        return owner
    english, russian = (word if word.isupper() else word.lower() for word in PARTS[name])
    return Label(f"{owner.english}, {english}", f"{owner.russian}, {russian}")
