"""When two values say the same."""

import datetime as dt
import re
from typing import Any

from extractor.language.identifiers import latin, series_key
from extractor.model.moments import add_months

Json = dict[str, Any]
START: Json = {"days": 0}

_FILLER_WORDS = (
    "российская федерация россия рф г гор город ул улица д дом пер переулок пр т кт просп проспект наб набережная стр "
    "строение к корп корпус обл область ш шоссе пл площадь оф офис пом помещ помещение эт этаж лит литера б р бульвар"
)
_ADDRESS_FILLER = frozenset(_FILLER_WORDS.split())
_LEGAL_FORMS = {
    "ооо": "общество с ограниченной ответственностью",
    "оао": "открытое акционерное общество",
    "зао": "закрытое акционерное общество",
    "пао": "публичное акционерное общество",
    "ао": "акционерное общество",
    "нко": "небанковская кредитная организация",
}


def months_of(moment: Json) -> int | None:
    if moment == START:
        return 0
    return moment["years"] * 12 if "years" in moment else moment.get("months")


_ALIKE = str.maketrans("ёaeopcxykmthb", "еаеорсхукмтнв")


def as_date(moment: Json, start: str | None) -> dt.date | None:
    """None where it takes a start date that is not known, or lies beyond the calendar."""
    if "date" in moment:
        return dt.date.fromisoformat(moment["date"])
    if start is None or "perpetual" in moment:
        return None
    begin = dt.date.fromisoformat(start)
    try:
        return begin + dt.timedelta(moment["days"]) if "days" in moment else add_months(begin, months_of(moment) or 0)
    except (OverflowError, ValueError):
        return None


def compare(first: Json, second: Json, start: str | None) -> int | None:
    """Negative where the first moment is earlier, 0 where they are one; None where that cannot be told."""
    if "perpetual" in first or "perpetual" in second:
        return ("perpetual" in first) - ("perpetual" in second)
    if "days" in first and "days" in second:
        return int(first["days"] - second["days"])
    months = months_of(first), months_of(second)
    if months[0] is not None and months[1] is not None:
        return months[0] - months[1]
    dates = as_date(first, start), as_date(second, start)
    if dates[0] and dates[1]:
        return (dates[0] - dates[1]).days
    if "date" in first or "date" in second:
        return None
    # Days against months: whatever the start, a month has 28 to 31 days and a year 365 or 366.
    gap = rough_days(first) - rough_days(second)
    return gap if abs(gap) > 3 else None


def rough_days(moment: Json) -> int:
    return int(moment["days"]) if "days" in moment else (months_of(moment) or 0) * 1461 // 48


def shifted(moment: Json, span: Json) -> Json | None:
    """A moment plus a span, in the moment's own unit."""
    if "working_days" in span:
        return None
    if "date" in moment:
        date = as_date(span, moment["date"])
        return {"date": date.isoformat()} if date else None
    if "days" in span:
        return {"days": moment["days"] + span["days"]} if "days" in moment else None
    months = months_of(moment)
    return None if months is None else {"months": months + span["months"]}


def agree(field: str, first: Any, second: Any, start: str | None = None) -> bool:
    """Whether two values of a field do not contradict each other."""
    if first == second:
        return True
    if field in ("/maturity", "/period/start", "/period/end", "/redeemed/at"):
        return not compare(first, second, start)
    if not isinstance(first, str) or not isinstance(second, str):
        return False
    if field == "/series":
        return series_key(first) == series_key(second)
    if field.endswith("_number"):
        return first.replace("-", "") == second.replace("-", "")
    if field.endswith(("address", "authority")):
        words = [set(_words(text)) - _ADDRESS_FILLER for text in (first, second)]
        return words[0] <= words[1] or words[1] <= words[0]
    if field.endswith("name"):
        names = [
            sorted(_words(" ".join(_LEGAL_FORMS.get(word, word) for word in _words(text)))) for text in (first, second)
        ]
        return latin("".join(names[0]).upper()) == latin("".join(names[1]).upper())
    return False


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", text.lower().translate(_ALIKE))


def span_between(start: Json | None, end: Json | None, unit: str = "") -> Json | None:
    """A period's length in the unit of its bounds; between dates, in days unless `unit` asks for months."""
    if not start or not end:
        return None
    if "date" in start and "date" in end:
        first, last = dt.date.fromisoformat(start["date"]), dt.date.fromisoformat(end["date"])
        months = (last.year - first.year) * 12 + last.month - first.month
        whole = last == add_months(first, months) or first == add_months(last, -months)
        return {"months": months} if unit == "months" and whole else {"days": (last - first).days}
    if "days" in start and "days" in end:
        return {"days": end["days"] - start["days"]}
    bounds = months_of(start), months_of(end)
    return None if bounds[0] is None or bounds[1] is None else {"months": bounds[1] - bounds[0]}
