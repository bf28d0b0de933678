"""A chain of amendments to a real decision. Each changes the quantity, and restates a paragraph somewhere else."""

import re
from pathlib import Path

from extractor.model import Terms


def write_chain(folder: Path, decision: str, terms: Terms, count: int) -> int:
    """Gives the quantity that the last amendment leaves."""
    own = decision.split("Настоящий сертификат удостоверяет")[0]
    prose = [line for line in re.findall(r"(?m)^[А-Я][^|*\t\n]{250,900}\.$", own) if own.count(line[40:120]) == 1]
    words = [re.search(r"1 000 000 \([^)]*\)", decision)[0], *(f"1 {step:03} 000" for step in range(1, count + 1))]
    folder.mkdir()
    for step in range(count):
        old = prose[step * len(prose) // count]
        text = [
            f"Утверждены {step + 1:02}.06.2020",
            "ИЗМЕНЕНИЯ В РЕШЕНИЕ О ВЫПУСКЕ ЦЕННЫХ БУМАГ",
            terms.issuer.name,
            f"биржевые облигации серии {terms.series}",
            f"1. По всему тексту слова «{words[step]} штук» заменить словами «{words[step + 1]} штук».",
            f"2. Внести изменения в текст решения.\nТекст изменяемой редакции:\n{old}",
            f"Текст новой редакции:\n{old} Об этом сообщается владельцам.",
        ]
        (folder / f"{step:02}.txt").write_text("\n".join(text), encoding="utf-8")
    return (1000 + count) * 1000
