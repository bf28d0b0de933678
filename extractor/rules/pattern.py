"""A pattern tree as a regular expression over an `Alphabet`."""

import re
from functools import cached_property

from extractor.rules.alphabet import Alphabet
from extractor.rules.slots import SLOT_TYPES
from extractor.rules.syntax import Anchor, Choice, Gap, Node, Not, PatternError, Slot, Word, leaves

_MOST_REPEATS = 12


class Pattern:
    """Alternatives that compete: the leftmost match wins, and matches never overlap."""

    def __init__(self, tree: Choice, alphabet: Alphabet, *, after_negation: bool = True) -> None:
        self._alphabet = alphabet
        self._tree = tree
        self._after_negation = after_negation
        # The slot that each group of the expression captures.
        self.slots: list[Slot] = []
        # For each alternative, sets of characters of which each must be in the text.
        self.needs = [self._needs(branch) for branch in _flattened(tree)]

    @property
    def need(self) -> str:
        """Characters of which any match holds one; none where that cannot be told."""
        return _union(self.needs)

    @cached_property
    def expression(self) -> re.Pattern[str]:
        branches = []
        for branch in self._tree.branches:
            captured = [leaf for node in branch for leaf in leaves(node) if isinstance(leaf, Slot) and leaf.name]
            kinds = sorted({kind for slot in captured for kind in SLOT_TYPES[slot.type].kinds})
            barred = self._alphabet.of_kinds(kinds) + self._alphabet.of_term("не")
            branches.append("".join(self._source(node, barred) for node in branch))
        guard = "" if self._after_negation else f"(?<![{self._alphabet.of_term('не')}])"
        return re.compile(f"{guard}(?:{'|'.join(branches)})")

    def found_in(self, code: str, start: int = 0, end: int = 1 << 30) -> bool:
        return self.expression.search(code, start, end) is not None

    def seldom_in(self, code: str) -> bool:
        """The same as `found_in`, and quicker for a pattern that most texts have none of the words of."""
        return self._any_needed.search(code) is not None and self.found_in(code)

    @cached_property
    def _any_needed(self) -> re.Pattern[str]:
        return re.compile(f"[{self.need}]" if self.need else "")

    def _source(self, node: Node, barred: str) -> str:
        if (characters := self._one_token(node)) is not None:
            return f"[{characters}]"
        match node:
            case Slot(name, kind):
                fits = self._alphabet.of_kinds(SLOT_TYPES[kind].kinds)
                self.slots.append(Slot(name, kind))
                return f"([{fits}])" if fits else f"([^{self._alphabet.of_term(':')}])"
            case Gap(most, strict, without):
                if without and (excluded := self._one_token(without)) is None:
                    raise PatternError("«…^» takes a choice of single words")
                barred += (excluded or "") if without else ""
                return f"{f'[^{barred}]' if strict else '.'}{{0,{most}}}?"
            case Anchor(mark):
                return "$" if mark == "$" else f"(?<![^{self._alphabet.of_term(':')}])"
            case Not(inner, behind):
                return f"(?{'<' * behind}!{self._source(inner, barred)})"
            case Choice(branches, optional, repeated):
                single = self._one_token(Choice(branches))
                body = (
                    f"[{single}]" if single else "|".join("".join(self._source(n, barred) for n in b) for b in branches)
                )
                return f"(?:{body})" + (f"{{0,{_MOST_REPEATS}}}" if repeated else "?" * optional)
        raise PatternError(f"cannot compile {node}")

    def _one_token(self, node: Node) -> str | None:
        """The characters of a node that matches exactly one token and captures nothing."""
        match node:
            case Word(term):
                return self._alphabet.of_term(term)
            case Slot(None, kind):
                return self._alphabet.of_kinds(SLOT_TYPES[kind].kinds) or None
            case Choice(branches, False, _) if all(len(branch) == 1 for branch in branches):
                each = [self._one_token(branch[0]) for branch in branches]
                return None if None in each else "".join(sorted(set("".join(filter(None, each)))))
        return None

    def _needs(self, nodes: tuple[Node, ...]) -> list[str]:
        needs = []
        for node in nodes:
            match node:
                case Word(term):
                    needs.append(self._alphabet.of_term(term))
                case Slot(_, kind):
                    needs.append(self._alphabet.of_kinds(SLOT_TYPES[kind].kinds))
                case Choice((branch,), False, _):
                    needs += self._needs(branch)
                case Choice(branches, False, _):
                    needs.append(_union([self._needs(branch) for branch in branches]))
        return [need for need in needs if need]


def _flattened(tree: Choice) -> list[tuple[Node, ...]]:
    """The alternatives, those in brackets around a whole pattern included."""
    inner = [
        branch[0] if len(branch) == 1 and isinstance(branch[0], Choice) and not branch[0].optional else None
        for branch in tree.branches
    ]
    return [
        each
        for branch, choice in zip(tree.branches, inner, strict=True)
        for each in (_flattened(choice) if choice else [branch])
    ]


def _union(alternatives: list[list[str]]) -> str:
    """One need that stands for several alternatives: each one's rarest."""
    if not all(alternatives):
        return ""
    # A word's characters come after those of values and punctuation, which nearly every sentence has.
    return "".join(sorted({character for needs in alternatives for character in max(needs, key=min)}))
