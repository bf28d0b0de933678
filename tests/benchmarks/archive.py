"""A generated archive. Its clauses are model-written, and drawn anew for each file, so that no memo can skip them."""

import random
from pathlib import Path

from tests.batch.filings import Issue, write_files

# Characters in a file.
SHORT = 10_000
LONG = 100_000

_OPENINGS = (
    "В случае, предусмотренном подпунктом {n} настоящего раздела,",
    "Если иное не следует из правил биржи,",
    "По письменному запросу владельца не менее {k} облигаций",
    "Не позднее {n} рабочих дней с даты получения уведомления",
    "После завершения размещения облигаций серии {series}",
    "При смене платежного агента или депозитария",
    "До окончания очередного купонного периода",
    "С соблюдением требований статьи {n} устава",
)
_ACTORS = ("Эмитент", "АО {brand}", "депозитарий", "представитель владельцев облигаций", "организатор торгов", "агент")
_DUTIES = (
    "раскрывает в ленте новостей сообщение о существенном факте",
    "передает депонентам полученные денежные выплаты по облигациям",
    "составляет список лиц, имеющих право на получение купонного дохода",
    "проверяет полномочия лица, подписавшего требование",
    "направляет мотивированный отказ заказным письмом с описью вложения",
    "обеспечивает доступ к копиям эмиссионных документов",
    "уведомляет биржу о решениях уполномоченного органа управления",
    "вносит записи по счетам депо на основании встречных поручений",
    "сообщает реквизиты банковского счета для зачисления средств",
    "удерживает налог с суммы накопленного купонного дохода",
    "хранит журнал поданных заявок и выписки из реестра сделок",
)
_ENDINGS = (
    "в порядке, установленном регламентом № {k}.",
    "и подтверждает это в течение {n} дней.",
    "за плату, не превышающую {k} рублей.",
    "с указанием номинальной стоимости и количества принадлежащих заявителю ценных бумаг.",
    "по форме, приведенной в приложении {n} к договору № {k}.",
    "на странице в сети Интернет, где сведения остаются не менее {n} месяцев.",
)


def clauses(issue: Issue, characters: int, seed: str) -> str:
    pick = random.Random(f"{issue.number} {seed}")

    def sentence() -> str:
        template = " ".join(map(pick.choice, (_OPENINGS, _ACTORS, _DUTIES, _ENDINGS)))
        return template.format(n=pick.randrange(2, 60), k=pick.randrange(100, 999), **vars(issue))

    paragraphs, size = [], 0
    while size < characters:
        paragraphs.append(" ".join(sentence() for _ in range(pick.randrange(1, 4))))
        size += len(paragraphs[-1]) + 1
    return "\n".join(paragraphs)


def decision(issue: Issue, characters: int) -> str:
    return issue.decision("\n11. Порядок раскрытия информации\n" + clauses(issue, characters, "decision"))


def amendment(issue: Issue, characters: int) -> str:
    old, new = (clauses(issue, characters // 2, side) for side in ("old", "new"))
    heading = "3. Внести изменения в пункт 11 «Порядок раскрытия информации»."
    return issue.amendment(f"\n{heading}\nТекст изменяемой редакции:\n{old}\nТекст новой редакции:\n{new}")


def generate(folder: Path, files: int, characters: int) -> dict[str, int]:
    """Write decisions, every third with an amendment. Gives each bond's days to maturity."""
    maturities: dict[str, int] = {}
    for place in range(files):
        if place % 4 == 3:
            issue = Issue(len(maturities) - 1)
            maturities[issue.id], name, text = issue.amended_days, "amendment", amendment(issue, characters)
        else:
            issue = Issue(len(maturities))
            maturities[issue.id], name, text = issue.days, "decision", decision(issue, characters)
        write_files(folder, {f"{issue.number // 100:03}/{issue.id}-{name}.txt": text})
    return maturities
