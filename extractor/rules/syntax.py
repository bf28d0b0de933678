"""Parses the pattern language (docs/rules.md) into a tree."""

from dataclasses import dataclass

import regex

from extractor.language.lexer import fold_word
from extractor.rules.slots import SLOT_TYPES

_LEXEME = regex.compile(r"\{[^{}]*\}|<\w+>|<!|'[^' ]+'|(?:…|\.\.\.)\d*\^?|\w+\*?|\S")
_DEFAULT_GAP = 12
_WIDE_GAP = 90


class PatternError(ValueError):
    pass


@dataclass(frozen=True)
class Word:
    """A lemma («купон»), a stem («погаш*») or an exact form («'серий'»)."""

    term: str


@dataclass(frozen=True)
class Slot:
    name: str | None
    type: str


@dataclass(frozen=True)
class Gap:
    most: int
    # A strict gap crosses no «не» and no value of a type that the pattern captures.
    strict: bool
    # More words that it does not cross.
    without: "Node | None" = None


@dataclass(frozen=True)
class Anchor:
    mark: str


@dataclass(frozen=True)
class Choice:
    branches: tuple[tuple["Node", ...], ...]
    optional: bool = False
    repeated: bool = False


@dataclass(frozen=True)
class Not:
    node: "Node"
    behind: bool


Node = Word | Slot | Gap | Anchor | Choice | Not


def parse(pattern: str, parts: dict[str, str], within: tuple[str, ...] = ()) -> Choice:
    lexemes = _LEXEME.findall(pattern)[::-1]
    choice = _Parser(lexemes, parts, within).choice()
    if lexemes:
        raise PatternError(f"«{lexemes[-1]}» closes no bracket")
    return choice


@dataclass
class _Parser:
    lexemes: list[str]
    parts: dict[str, str]
    within: tuple[str, ...]

    def choice(self) -> Choice:
        branches: list[list[Node]] = [[]]
        while self.lexemes and self.lexemes[-1] not in (")", "]"):
            if self.lexemes[-1] == "|":
                self.lexemes.pop()
                branches.append([])
            else:
                branches[-1].append(self.node())
        if not all(branches):
            raise PatternError("an alternative is empty")
        return Choice(tuple(map(tuple, branches)))

    def node(self) -> Node:
        if not self.lexemes:
            raise PatternError("the pattern ends too early")
        lexeme = self.lexemes.pop()
        if lexeme in ("(", "["):
            return self.bracket(")" if lexeme == "(" else "]")
        if lexeme in ("!", "<!"):
            return Not(self.node(), behind=lexeme == "<!")
        if lexeme in ("^", "$"):
            return Anchor(lexeme)
        if lexeme == "~":
            return Gap(_WIDE_GAP, strict=False)
        if lexeme.startswith(("…", "...")):
            without = self.node() if lexeme[-1] == "^" else None
            return Gap(int(lexeme.strip("….^") or _DEFAULT_GAP), strict=True, without=without)
        if lexeme[0] == "{":
            name, _, kind = lexeme.strip("{}").rpartition(":")
            if kind not in SLOT_TYPES:
                raise PatternError(f"{lexeme} is no slot; its type must be one of: {', '.join(SLOT_TYPES)}")
            return Slot(name or None, kind)
        if lexeme[0] == "<" and len(lexeme) > 1:
            name = lexeme[1:-1]
            if name not in self.parts or name in self.within:
                raise PatternError(f"the part {lexeme} is not defined, or holds itself")
            return parse(self.parts[name], self.parts, (*self.within, name))
        if lexeme[0] == "'" and len(lexeme) > 2:
            return Word(f"'{fold_word(lexeme[1:-1])}'")
        return Word(fold_word(lexeme))

    def bracket(self, closing: str) -> Choice:
        branches = self.choice().branches
        if not self.lexemes or self.lexemes.pop() != closing:
            raise PatternError(f"«{closing}» is missing")
        repeated = closing == "]" and self.lexemes[-1:] == ["+"]
        if repeated:
            self.lexemes.pop()
        return Choice(branches, optional=closing == "]", repeated=repeated)


def leaves(node: Node) -> list[Word | Slot]:
    if isinstance(node, Choice):
        return [leaf for branch in node.branches for child in branch for leaf in leaves(child)]
    if isinstance(node, Gap) and node.without:
        return leaves(node.without)
    if isinstance(node, Not):
        return leaves(node.node)
    return [node] if isinstance(node, Word | Slot) else []
