"""An invented bond with its sources: a decision, and an amendment that takes it from 4 coupons to 8."""

from extractor.model import TermFile
from extractor.model.excerpt import Excerpt, ExcerptEdit, ExcerptRow

ID = "4B02-01-90417-K"
OLD_MATURITY = "Облигации погашаются в 728-й день с даты начала размещения."
NEW_MATURITY = "Облигации погашаются в 1 456-й день с даты начала размещения."
FILLER = [f"Общее положение {number}: владельцы облигаций имеют равные права. " * 6 for number in range(150)]
DECISION = [
    ["Акционерное общество «Заозёрный элеватор», облигации серии 01"],
    ["Номинальная стоимость каждой облигации: 1 000 рублей."],
    *([text] for text in FILLER),
    ["Количество", "200 000 (Триста тысяч) штук"],
    ["Ставка", "Первый купон:\n11,5 процента годовых"],
    *([text] for text in FILLER),
    ["Каждый купонный период длится 182 дня. Номинал одной облигации равен 1 000 рублям."],
    [OLD_MATURITY],
]
AMENDMENT = [
    ["Пункт 9.2 изложить в следующей редакции:"],
    [NEW_MATURITY],
    ["Облигации имеют 8 купонных периодов."],
    ["Пункт 11 изложить в следующей редакции:"],
    ["Сообщения публикуются в ленте новостей."],
]


def cite(words, source=0, **more):
    """Evidence for words of the sample's text."""
    for block, cells in enumerate((DECISION, AMENDMENT)[source]):
        for cell, text in enumerate(cells):
            if words in " ".join(text.split()):
                place = {"page": 2} if source else {"line": block + 1}
                return {
                    "source": source,
                    "block": block,
                    "cell": cell,
                    "quote": words,
                    "rule": "sample",
                    **place,
                    **more,
                }
    raise LookupError(words)


def periods(count, length=182, rate=None):
    return [
        {
            "number": n + 1,
            "start": {"days": n * length},
            "end": {"days": (n + 1) * length},
            "rate": rate or {"type": "unset"},
        }
        for n in range(count)
    ]


def bond(id=ID, *, findings=None, **terms):
    schedule = periods(8)
    schedule[0]["rate"] = {"type": "fixed", "percent": "11.5"}
    mismatch = {
        "code": "digits_words_mismatch",
        "severity": "warning",
        "field": "/quantity",
        "message": "the digits say 200000 and the words 300000",
        "evidence": [cite("200 000 (Триста тысяч) штук")],
    }
    changes = [
        {"field": "/maturity", "old": {"days": 728}, "new": {"days": 1456}},
        {"field": "/coupons/count", "old": 4, "new": 8},
        {"field": "/coupons/periods", "old": schedule[:4], "new": schedule},
    ]
    return TermFile.model_validate(
        {
            "id": id,
            "terms": {
                "issuer": {"name": "Акционерное общество «Заозёрный элеватор»"},
                "series": "01",
                "nominal": "1000",
                "quantity": 200_000,
                "total_nominal": "200000000",
                "maturity": {"days": 1456},
                "coupons": {"count": 8, "length": {"days": 182}, "periods": schedule},
                **terms,
            },
            "history": [{"source": 1, "kind": "amendment", "date": "2019-03-04", "changes": changes}],
            "findings": [mismatch] if findings is None else findings,
            "sources": [
                {"path": "decision.txt", "sha256": "0" * 64, "kind": "decision"},
                {"path": "amendment.pdf", "sha256": "1" * 64, "kind": "amendment", "date": "2019-03-04"},
            ],
            "evidence": {
                "/issuer/name": [cite("Акционерное общество «Заозёрный элеватор»")],
                "/series": [cite("серии 01")],
                "/nominal": [cite("каждой облигации: 1 000 рублей", rule="nominal.stated"), cite("равен 1 000 рублям")],
                "/quantity": [cite("200 000 (Триста тысяч) штук")],
                "/total_nominal": [cite(words, origin="computed") for words in ("1 000 рублей", "200 000")],
                "/maturity": [cite("в 1 456-й день", 1, rule="maturity.offset", ocr=True)],
                "/coupons/count": [cite("8 купонных периодов", 1)],
                "/coupons/length": [cite("длится 182 дня")],
                "/coupons/periods": [cite("длится 182 дня", origin="computed")],
                "/coupons/periods/0/rate": [cite("Первый купон: 11,5 процента")],
            },
        }
    )


def excerpts():
    decision = [ExcerptRow(block=n, cells=cells, page=None, line=n + 1) for n, cells in enumerate(DECISION)]
    amendment = [ExcerptRow(block=n, cells=cells, page=2, line=None) for n, cells in enumerate(AMENDMENT)]
    edits = [
        ExcerptEdit(block=0, heading="Пункт 9.2", old=OLD_MATURITY, new=NEW_MATURITY, unsided=""),
        ExcerptEdit(
            block=3, heading="Пункт 11", old="Сообщения публикуются в газете.", new=AMENDMENT[4][0], unsided=""
        ),
    ]
    return {0: Excerpt(rows=decision, edits=[]), 1: Excerpt(rows=amendment, edits=edits)}
