import pytest
from hypothesis import given
from hypothesis import strategies as st

from extractor.review import redline as module
from extractor.review.redline import redline

TEXTS = st.lists(st.sampled_from(["купон ", "ставка ", "и ", "1 000", "12,5", ", ", "\n", "(", " "]), max_size=30).map(
    "".join
)


def marked(old, new):
    signs = {"kept": "{}", "struck": "[-{}]", "inserted": "[+{}]"}
    return "".join(signs[fate].format(text) for fate, text in redline(old, new)).strip()


def letters(pieces, without):
    return "".join("".join(text for fate, text in pieces if fate != without).split())


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("всего 3 000 000 штук", "всего 5 000 000 штук", "всего [-3 000 000 ][+5 000 000 ]штук"),
        ("ставка 12,5 процента", "ставка 12,75 процента", "ставка [-12,5 ][+12,75 ]процента"),
        ("в 1 092-й день", "в 1 820-й день", "в [-1 092-й ][+1 820-й ]день"),
        ("Эмитент вправе погасить.", "Эмитент не вправе погасить.", "Эмитент [+не ]вправе погасить."),
        ("Срок 6 (Шесть) лет", "Срок 9 (Девять) лет", "Срок [-6 (Шесть][+9 (Девять]) лет"),
        ("Первый.\nТретий.", "Первый.\nВторой.\nТретий.", "Первый.\n[+Второй.\n]Третий."),
        ("Лишний абзац.", "", "[-Лишний абзац.\n]"),
    ],
)
def test_only_the_changed_words_are_marked(old, new, expected):
    assert marked(old, new) == expected


@given(TEXTS, TEXTS)
def test_both_texts_can_be_read_back(old, new):
    pieces = redline(old, new)
    assert (letters(pieces, "inserted"), letters(pieces, "struck")) == ("".join(old.split()), "".join(new.split()))


@given(st.text("abc", max_size=12), st.text("abc", max_size=12))
def test_the_alignment_is_a_longest_one(old, new):
    row = [0] * (len(new) + 1)
    for letter in old:
        above, row = row, [0]
        for j, other in enumerate(new):
            row.append(above[j] + 1 if letter == other else max(above[j + 1], row[j]))
    assert len(list(module._common(old, new))) == row[-1]


def test_a_text_too_long_for_one_table_is_compared_in_parts(monkeypatch):
    monkeypatch.setattr(module, "_MOST_CELLS", 100)
    old = " ".join(f"слово{number}" for number in range(200))
    changed = [text.strip() for fate, text in redline(old, old.replace("слово150", "иное")) if fate != "kept"]
    assert changed == ["слово150", "иное"]
