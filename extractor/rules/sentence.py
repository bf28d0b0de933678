"""A sentence made ready for the rules."""

import re
from dataclasses import dataclass
from functools import cached_property

from extractor.language.identifiers import series_key
from extractor.language.lexer import lex
from extractor.language.sentences import has_predicate
from extractor.language.tokens import Kind, Token
from extractor.rules.grammar import Grammar
from extractor.rules.phrasebook import Phrase

_FORM_NOTE = re.compile(
    r"\((?:[^()]{0,200}[Уу]казыва[ею]тся[^()]{0,300}"
    r"|[^()\d]{0,200} и (?:т\. ?[пд]\.?|так далее|др\.)|для [^()\d]{0,90})\)"
)
_LABEL_NOTE = re.compile(r"\((?:если|в случае) [^()\d]{0,300}\)")
_SERIES_LABEL = re.compile(
    r"(?i)(?:для|по|в отношении) (?:\w+ ){0,2}(?:облигаци\w+ (?:\w+ )?)?сери\w+(?: [\w ,-]{1,70})?:"
)
_STOPS = frozenset(".:;,!…")
_NOT_FIGURES = frozenset((Kind.START, Kind.CLAUSE, Kind.COUPONS, Kind.SERIES, Kind.PROGRAMME_SERIES, Kind.ORGANISATION))


@dataclass(eq=False)
class Lexed:
    """A sentence's tokens, without its closing stops."""

    text: str
    tokens: list[Token]
    # The tokens in the grammar's alphabet, and the needs of rules that they meet.
    code: str
    met: int
    is_instruction: bool
    has_figures: bool = False
    has_organisation: bool = False
    series: tuple[Token, ...] = ()
    series_keys: tuple[str, ...] = ()
    # «Для облигаций серии 06:» or «Для всех серий:», which only narrows what follows.
    is_series_label: bool = False
    # The registration number, where it names just one.
    number: str = ""
    roles: list[Phrase] | None = None
    headings: list[Phrase] | None = None

    @cached_property
    def has_predicate(self) -> bool:
        return has_predicate(self.text)


def prepare(text: str, grammar: Grammar) -> Lexed:
    plain = _FORM_NOTE.sub(_blank, text) if "(" in text else text
    tokens = lex(_LABEL_NOTE.sub(_blank, plain) if text[-1:] == ":" else plain)
    while tokens and tokens[-1].text in _STOPS:
        tokens.pop()
    code, word = grammar.alphabet.encode(tokens), Kind.WORD
    values = [token for token in tokens if token.kind is not word]
    is_caption = text[:1] == "(" and text.find(")") == len(text) - 1 and not values
    sentence = Lexed(text, tokens, code, grammar.sieve.met(code), is_caption or grammar.instruction.seldom_in(code))
    if values:
        numbers = {token.value for token in values if token.kind is Kind.REGISTRATION}
        sentence.number = numbers.pop() if len(numbers) == 1 else ""
        sentence.has_figures = any(token.kind not in _NOT_FIGURES and not _is_article(token) for token in values)
        sentence.has_organisation = any(token.kind is Kind.ORGANISATION for token in values)
        sentence.series = tuple(token for token in values if token.kind is Kind.SERIES)
        sentence.series_keys = tuple(series_key(code) for token in sentence.series for code in token.value)
    sentence.is_series_label = text[-1:] == ":" and not sentence.has_figures and bool(_SERIES_LABEL.fullmatch(text))
    return sentence


def _blank(note: re.Match[str]) -> str:
    """The form's note in brackets states nothing, but the words around it do."""
    return " " * len(note[0])


def _is_article(token: Token) -> bool:
    """«Одной облигации» states no figure."""
    return token.kind is Kind.NUMBER and token.text.startswith(("одн", "один")) and token.value == 1
