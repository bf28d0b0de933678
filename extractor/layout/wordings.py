"""The phrases by which a filing's layout is told: titles, instructions, headings. They come from the grammar."""

from collections.abc import Mapping

import regex

_REFERENCE = regex.compile(r"(?<!\(\?P?)<(\w+)>")


class Wordings:
    def __init__(self, expressions: Mapping[str, str], *, is_extended: bool) -> None:
        self._expressions = expressions
        self._compiled: dict[str, regex.Pattern[str]] = {}
        # True where a user has added wordings, which the quick tests made for the built-in ones would miss.
        self.is_extended = is_extended

    def __getitem__(self, name: str) -> regex.Pattern[str]:
        return self.compile(f"<{name}>")

    def compile(self, expression: str) -> regex.Pattern[str]:
        """An expression in which `<name>` stands for a wording. Case is ignored."""
        if expression not in self._compiled:
            self._compiled[expression] = regex.compile(self._expanded(expression, ()), regex.IGNORECASE)
        return self._compiled[expression]

    def _expanded(self, expression: str, within: tuple[str, ...]) -> str:
        def expand(reference: regex.Match[str]) -> str:
            name = reference[1]
            if name in within or name not in self._expressions:
                raise regex.error(f"<{name}> is unknown, or refers to itself")
            return f"(?:{self._expanded(self._expressions[name], (*within, name))})"

        return _REFERENCE.sub(expand, expression)
