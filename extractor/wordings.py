"""A run's unread wordings, alike ones together, each as the skeleton of a rule."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from extractor.language.tokens import Kind
from extractor.model import TermFile
from extractor.printable import printable
from extractor.reading import load_grammar
from extractor.rules.matching import Matcher
from extractor.rules.slots import SLOT_TYPES
from extractor.rules.sources import grammar_sources

_LEAST_LIKENESS = 0.8
_USUAL_SLOTS = ("percent", "money", "moment", "coupons", "count", "span", "number")


@dataclass
class _Wording:
    term: str
    shape: list[str]
    example: str
    bonds: set[str] = field(default_factory=set)


def skeletons(term_files: Iterable[TermFile]) -> Iterator[str]:
    """Lines of a grammar file."""
    for place, wording in enumerate(sorted(_grouped(term_files), key=lambda each: -len(each.bonds)), 1):
        bonds = sorted(wording.bonds)
        yield printable(f"# {len(bonds)} of the bonds, such as {', '.join(bonds[:3])}; term {wording.term}")
        yield f"- id: mine.wording-{place}"
        yield f"  pattern: {_quoted(_pattern(wording.shape))}"
        yield "  sets: {}  # A field and its value, as in {/maturity: $x1}; or {/nothing: what it is}."
        yield f"  examples: {{{_quoted(wording.example)}: null}}"
        yield ""


def _grouped(term_files: Iterable[TermFile]) -> list[_Wording]:
    matcher = Matcher(load_grammar(grammar_sources([])))
    groups: list[_Wording] = []
    by_shape: dict[tuple[str, ...], _Wording] = {}
    for term_file in term_files:
        for finding in (finding for finding in term_file.findings if finding.code == "unread_term"):
            term = finding.field or "unknown"
            for item in finding.evidence:
                shape = [t.text if t.kind is Kind.WORD else _slot(t.kind) for t in matcher.lexed(item.quote).tokens]
                key = (term, *shape)
                if key not in by_shape:
                    alike = (each for each in groups if each.term == term and _are_alike(each.shape, shape))
                    by_shape[key] = next(alike, None) or _Wording(term, shape, item.quote)
                    groups += [by_shape[key]] * (not by_shape[key].bonds)
                by_shape[key].bonds.add(term_file.id)
    return groups


def _are_alike(first: list[str], second: list[str]) -> bool:
    likeness = SequenceMatcher(None, first, second, autojunk=False)
    return likeness.quick_ratio() >= _LEAST_LIKENESS and likeness.ratio() >= _LEAST_LIKENESS


def _slot(kind: Kind) -> str:
    name = next((name for name in (*_USUAL_SLOTS, *SLOT_TYPES) if kind in SLOT_TYPES[name].kinds), None)
    return f"{{{name}}}" if name else "…1"


def _pattern(shape: list[str]) -> str:
    parts, slots = [], 0
    for part in shape:
        if part.startswith("{") and len(part) > 1:
            slots += 1
            parts.append(f"{{x{slots}:{part[1:]}")
        else:
            parts.append(part if part.isalpha() or part in (",", "…1") else "…1")
    return " ".join(parts)


def _quoted(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)
