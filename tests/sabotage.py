"""Damages one sentence that carries a money term, and looks whether the bond is still `ready` with its old value.

python -m tests.sabotage TRIALS FOLDER...    every folder below these that is named `input` is one case
"""

import random
import re
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

from extractor.identify import group_filings
from extractor.model.verdict import MONEY_TERMS, concerns_money
from extractor.readers.members import read_members
from extractor.reading import load_grammar, read_filings
from extractor.reconcile import reconcile
from extractor.reconcile.draft import lookup
from extractor.rules.sources import grammar_sources

GRAMMAR = load_grammar(grammar_sources([]))
VERB = re.compile(
    r"(?<![Нн]е )\b(?:составля[ею]т|погаша[ею]тся|устанавлива[ею]тся|является"
    r"|выплачива[ею]тся|равн[аоы]|равен|обязан)\b"
)
FIGURE = re.compile(
    r"(?<![\d.,-])(\d{1,3}(?: \d{3})+|\d+)((?:,\d+)?(?:-[а-я]+)? ?%?)"
    r"(?: ?\([А-Яа-яё ]+\))?(?= ?(?:%|проц|год|д[не]|руб))"
)
UNITS = {"рублей": "долларов США", "дней": "месяцев", "дня": "месяца", "день": "месяц", "годовых": "в месяц"}
UNIT = re.compile(rf"(?:(?<=[\d)%] )|(?<=-й ))({'|'.join(UNITS)})\b")


def other_figure(quote):
    if not FIGURE.search(quote):
        return quote
    # Words left beside the digits would still say the old figure.
    quote = re.sub(r" ?\([А-Яа-яё ]+\)", "", quote)
    figures = list(FIGURE.finditer(quote))
    if not figures:
        return quote
    last = figures[-1]
    return f"{quote[: last.start()]}{int(last[1].replace(' ', '')) + 2}{last[2]}{quote[last.end() :]}"


def in_sentence(sentence, quote, kind):
    if kind == "verb":
        return sentence.replace(quote, VERB.sub("обретается", quote, 1))
    if kind == "negation":
        return sentence.replace(quote, VERB.sub(r"не \g<0>", quote, 1))
    if kind == "unit":
        return sentence.replace(quote, UNIT.sub(lambda unit: UNITS[unit[0]], quote, 1))
    changed = sentence.replace(quote, other_figure(quote))
    if kind == "figure" or changed == sentence:
        return changed
    if kind == "exception":
        return f"{sentence.rstrip('.;')}, за исключением облигаций второго транша."
    # A bare value, without its label, contradicts nothing.
    return f"{sentence.rstrip('.;')}. {changed}" if VERB.search(sentence) else sentence


KINDS = ("verb", "negation", "unit", "figure", "exception", "contradiction")


class Case:
    def __init__(self, folder, grammar=GRAMMAR):
        self.grammar = grammar
        files = sorted(path for path in folder.rglob("*") if path.is_file())
        members = [(str(path), member) for path in files for member in read_members(path.read_bytes(), path.name)]
        self.members = {path + member.suffix: member for path, member in members if member.document}
        self.filings = {path: self.read(path, member.document) for path, member in self.members.items()}
        self.ready = [each for each in self.term_files({}) if each.verdict == "ready"]

    def read(self, path, document):
        filings = [reading.filing for reading in read_filings(document, self.grammar)]
        return [replace(filing, path=path, sha256=self.members[path].sha256) for filing in filings]

    def term_files(self, damaged):
        filings = self.filings | {path: self.read(path, document) for path, document in damaged.items()}
        found = group_filings([each for own in filings.values() for each in own])
        return list(filter(None, (reconcile(bond, None, lambda: self.grammar) for bond in found)))

    def attempt(self, rng):
        """The kind of damage, the damaged sentence and the outcome; None where the choice fits no text."""
        bond, kind = rng.choice(self.ready), rng.choice(KINDS)
        cited = {
            (item.source, item.quote): item
            for pointer, items in bond.evidence.items()
            for item in items
            if concerns_money(pointer) and item.origin is None and len(item.quote) > 15
        }
        if not cited:
            return None
        item = rng.choice(list(cited.values()))
        path = bond.sources[item.source].path
        document = self.members[path].document
        cells = [
            (at, n)
            for at, block in enumerate(document.blocks)
            for n, text in enumerate(block.cells)
            if item.quote in text and abs(at - item.block) <= 1
        ]
        if not cells:
            return None
        at, n = min(cells, key=lambda cell: abs(cell[0] - item.block))
        block = document.blocks[at]
        sentence = next((s for s in re.split(r"(?<=[а-я)%]\.) (?=[А-Я])|\n", block.cells[n]) if item.quote in s), "")
        damaged = in_sentence(sentence, item.quote, kind)
        if damaged == sentence:
            return None
        blocks = list(document.blocks)
        blocks[at] = block._replace(
            cells=(*block.cells[:n], block.cells[n].replace(sentence, damaged, 1), *block.cells[n + 1 :])
        )
        after = next(
            (each for each in self.term_files({path: replace(document, blocks=blocks)}) if each.id == bond.id), None
        )
        if after is None or after.verdict != "ready":
            return kind, damaged, "held back"
        # An unknown verb leaves the meaning; an exception or a contradiction leaves no right value; the rest change it.
        is_same = money(after) == money(bond)
        if is_same if kind == "verb" else not is_same and kind not in ("exception", "contradiction"):
            return kind, damaged, "followed"
        # The other statements outweighed the damage as a misprint, and an `info` says so.
        is_said = {each.message for each in after.findings} - {each.message for each in bond.findings}
        return kind, damaged, "settled" if is_same and is_said else "unseen"


def money(term_file):
    terms = term_file.terms.model_dump(mode="json")
    return [lookup(terms, term) for term in MONEY_TERMS]


def run(folders, trials, seed=0):
    """Each trial's kind, sentence and outcome."""
    cases = [case for case in map(Case, folders) if case.ready]
    rng, outcomes = random.Random(seed), []
    while len(outcomes) < trials:
        outcomes += filter(None, [rng.choice(cases).attempt(rng)])
    return outcomes


if __name__ == "__main__":
    results = run([folder for top in sys.argv[2:] for folder in sorted(Path(top).rglob("input"))], int(sys.argv[1]))
    unseen = [(kind, sentence) for kind, sentence, outcome in results if outcome == "unseen"]
    for kind, sentence in sorted(set(unseen)):
        print(f"{kind}: {sentence}")
    print(dict(Counter(outcome for _, _, outcome in results)), "unseen:", dict(Counter(kind for kind, _ in unseen)))
