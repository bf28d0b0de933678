"""Model-written filings of invented issuers. Each number gives another issuer, with other figures."""

import random
from pathlib import Path

from stdnum.ru import inn

_STEMS = ["Верхне", "Нижне", "Средне", "Ново", "Старо", "Северо", "Южно", "Дальне", "Ясно", "Тихо", "Светло", "Крупно"]
_PLACES = ["лужский", "борский", "мшинский", "ольховский", "таловский", "яровский", "кедровский", "вязовский"]
_TRADES = ["кирпичный", "канатный", "сыродельный", "стекольный", "кабельный", "фанерный", "литейный", "паркетный"]
_WORKS = ["завод", "комбинат", "трест", "концерн"]

UNRELATED = "Рецепт щей\n\nКапусту нашинковать, залить бульоном и варить сорок минут. Подавать со сметаной.\n"
ENGLISH = "Minutes of the garden club\n\nThe club will plant 1,000 tulips on 3 May.\n"


class Issue:
    def __init__(self, number: int) -> None:
        pick = random.Random(number)
        self.number = number
        self.id = f"4B02-{1 + number % 9:02}-{70000 + number:05}-N"
        self.series = f"БО-{1 + number % 9:02}"
        rest, stem = divmod(number, len(_STEMS))
        rest, place = divmod(rest, len(_PLACES))
        rest, trade = divmod(rest, len(_TRADES))
        works = _WORKS[rest % len(_WORKS)] + (f" № {rest // len(_WORKS)}" if rest >= len(_WORKS) else "")
        self.brand = f"«{_STEMS[stem]}{_PLACES[place]} {_TRADES[trade]} {works}»"
        self.inn = (digits := f"99{number:07}") + inn.calc_company_check_digit(digits)
        self.quantity = pick.randrange(100, 9000) * 1000
        self.length = 182 if number == 0 else pick.choice((30, 91, 182))
        self.coupons = 6 if number == 0 else pick.randrange(4, 21)
        self.amended_coupons = 20 if number == 0 else self.coupons + pick.randrange(1, 12)
        self.rate = f"{pick.randrange(6, 19)},{pick.randrange(10, 99)}"

    @property
    def days(self) -> int:
        return self.length * self.coupons

    @property
    def amended_days(self) -> int:
        return self.length * self.amended_coupons

    def decision(self, more: str = "") -> str:
        return f"""Допущены к торгам «12» марта 2013 г.
Идентификационный номер {self.id}

РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ
Акционерное общество {self.brand}

биржевые облигации документарные процентные неконвертируемые серии {self.series}

Утверждено решением совета директоров «20» февраля 2013 г.

1. Вид, категория (тип) ценных бумаг
Биржевые облигации серии {self.series}.
Сокращенное фирменное наименование эмитента: АО {self.brand}
ИНН эмитента: {self.inn}

4. Номинальная стоимость каждой ценной бумаги выпуска
Номинальная стоимость каждой облигации составляет 1 000 (Одна тысяча) рублей.

5. Количество ценных бумаг выпуска
Количество облигаций выпуска: {self.quantity} штук.

9.2. Порядок и условия погашения облигаций
{self._maturity(self.days)}

9.3. Порядок определения дохода, выплачиваемого по каждой облигации
{self._periods(self.coupons)}
Процентная ставка по первому купону составляет {self.rate}% годовых.
{more}
"""

    def amendment(self, more: str = "") -> str:
        return f"""Утверждены биржей «15» мая 2014 г.

ИЗМЕНЕНИЯ В РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ
Акционерное общество {self.brand}

биржевые облигации документарные процентные неконвертируемые серии {self.series}
Идентификационный номер выпуска {self.id}

1. Внести изменения в пункт 9.2 «Порядок и условия погашения облигаций».
Текст изменяемой редакции:
{self._maturity(self.days)}
Текст новой редакции:
{self._maturity(self.amended_days)}

2. Внести изменения в пункт 9.3 «Порядок определения дохода, выплачиваемого по каждой облигации».
Текст изменяемой редакции:
{self._periods(self.coupons)}
Текст новой редакции:
{self._periods(self.amended_coupons)}
{more}
"""

    def programme(self) -> str:
        return f"""Идентификационный номер программы 4-{70000 + self.number:05}-N-001P-02E

ПРОГРАММА БИРЖЕВЫХ ОБЛИГАЦИЙ
Акционерное общество {self.brand}

Программа биржевых облигаций серии 001Р. Общая сумма всех выпусков не превысит 9 000 000 000 рублей.
"""

    def _maturity(self, days: int) -> str:
        return f"Облигации погашаются в {days}-й день с даты начала размещения."

    def _periods(self, count: int) -> str:
        return f"Облигации имеют {count} купонных периодов. Длительность каждого периода равна {self.length} дням."


def write_files(folder: Path, files: dict[str, str | bytes]) -> Path:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder
