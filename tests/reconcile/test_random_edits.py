"""A decision with its amendment gives the terms of the decision that was edited by hand, in every usual form."""

import random

import pytest

from tests.support import amendment, bond, codes, decision

ORDINALS = ("первый", "второй", "третий")
# By clause: its heading, and its paragraphs with a place for each choice.
CLAUSES = {
    "9.3": (
        "Порядок определения дохода",
        [
            "Облигации имеют 6 купонных периодов по 182 дня.",
            "Ставка купонов с 1 по 6 определяется как {index} {sign} {spread} годовых.",
        ],
    ),
    "9.5": (
        "Досрочное погашение облигаций",
        [
            "Эмитент вправе досрочно погасить облигации по своему усмотрению в дату окончания {call} "
            "купонного периода по цене {premium} номинальной стоимости."
        ],
    ),
    "10": (
        "Сведения о приобретении облигаций",
        [
            "Эмитент обязан приобрести облигации по требованиям владельцев, заявленным в последние "
            "{window} {put} купонного периода.",
            "Цена приобретения составляет {price} номинальной стоимости.",
        ],
    ),
}
CHOICES = {
    "index": ["ключевая ставка Банка России", "ставка RUONIA", "ставка рефинансирования Банка России"],
    "sign": ["плюс", "минус"],
    "spread": ["1,5%", "2%", "3,25%"],
    "call": ["2-го", "4-го", "5-го"],
    "premium": ["100%", "101%", "102,5%"],
    "window": ["5 дней", "5 рабочих дней", "10 дней"],
    "put": ["1-го", "3-го", "4-го"],
    "price": ["100%", "99%", "100,5%"],
}
FORMS = {
    "words": "В пункте {clause} слова «{old_words}» заменить словами «{new_words}».",
    "instead": "В пункте {clause} вместо слов «{old_words}» читать «{new_words}».",
    "stacked": "Внести изменения в пункт {clause}.\nТекст изменяемой редакции:\n{old}\nТекст новой редакции:\n{new}",
    "new first": "Внести изменения в пункт {clause}.\nНовая редакция:\n«{new}»\nВместо прежней редакции:\n«{old}»",
    "side by side": "Внести изменения в пункт {clause}.\nТекст изменяемой редакции\tТекст новой редакции\n{old}\t{new}",
    "paragraph": "Абзац {ordinal} пункта {clause} изложить в следующей редакции:\n«{new}»",
    "clause": "Пункт {clause} изложить в следующей редакции:\n«{whole}»",
    "numbered clause": "Пункт {clause} изложить в следующей редакции:\n«{clause}. {heading}\n{whole}»",
}


def written(chosen):
    texts = [
        "\n".join([f"{number}. {heading}", *lines]).format(**chosen) for number, (heading, lines) in CLAUSES.items()
    ]
    return decision(*texts[1:], schedule=texts[0])


def instruction(form, name, before, after):
    clause, (heading, lines) = next(each for each in CLAUSES.items() if f"{{{name}}}" in "".join(each[1][1]))
    place = next(place for place, line in enumerate(lines) if f"{{{name}}}" in line)
    old, new = (lines[place].format(**chosen) for chosen in (before, after))
    return FORMS[form].format(
        clause=clause, heading=heading, ordinal=ORDINALS[place], old=old, new=new, old_words=before[name],
        new_words=after[name], whole="\n".join(lines).format(**after),
    )  # fmt: skip


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("seed", range(12))
def test_decision_and_amendments_give_the_edited_decision(form, seed):
    rng = random.Random(f"{form} {seed}")
    chosen = {name: rng.choice(values) for name, values in CHOICES.items()}
    texts = [written(chosen)]
    for month, name in enumerate(rng.choices(list(CHOICES), k=rng.randint(1, 3)), 1):
        edited = chosen | {name: rng.choice([value for value in CHOICES[name] if value != chosen[name]])}
        texts.append(amendment(f"1. {instruction(form, name, chosen, edited)}", date=f"01.0{month}.2016"))
        chosen = edited
    found = bond(*texts)
    assert found["terms"] == bond(written(chosen))["terms"]
    assert codes(found) == []
