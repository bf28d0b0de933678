"""Runs a rule's own examples and counter-examples."""

from typing import Any

from extractor.layout.repair import repair
from extractor.layout.rows import lines_of_row
from extractor.readers.text import read_text
from extractor.rules.grammar import Grammar, Rule
from extractor.rules.matching import Matcher
from extractor.rules.outline import Outline
from extractor.rules.statement import Statement
from extractor.rules.walker import Walker


def faults_of(grammar: Grammar, rule: Rule) -> list[str]:
    faults = []
    examples: dict[str, Any] = rule.spec.examples | {text: [] for text in rule.spec.not_}
    for text, wanted in examples.items():
        got = _reading(grammar, rule, text)
        if _as_text(got) != _as_text(wanted) and _as_text(got) != [_as_text(wanted)]:
            faults.append(f"«{text}» should give {wanted or 'nothing'}, but gives {got or 'nothing'}")
    return faults


def _reading(grammar: Grammar, rule: Rule, text: str) -> list[Any]:
    """What a rule states for the first of its fields, in the first section and kind of filing that it allows."""
    spec, matcher = rule.spec, Matcher(grammar)
    field = next(iter(spec.sets))
    sections = spec.section[:1] or (["depository"] if field.startswith("/party/") else [])
    kind = spec.filing[0] if spec.filing else "decision"
    # Other rules may set the scene, but none may read the value first.
    matcher.only = rule if not field.startswith(("/focus", "/instalment/", "/unread")) else None
    walker = Walker(matcher, kind, Outline(matcher, [], always=tuple(sections)), "", fragment=spec.fragment)
    document = read_text(text)
    document.hard_wrapped = False
    statements = walker.read([line for row in repair(document) for line in lines_of_row(row)])
    if field == "/topic":
        return [spec.sets[field]] if _has_fired(matcher, rule) else []
    if field == "/focus":
        return [
            _coupons(statement) or "all" for statement in statements if statement.coupons and _has_fired(matcher, rule)
        ][-1:]
    if field.startswith("/instalment/") and _has_fired(matcher, rule):
        return [statement.value for statement in statements if statement.field == "/amortisation"]
    detail = field.removeprefix("/party")
    own = [
        statement
        for statement in statements
        if statement.rule == spec.id
        and statement.field.endswith(
            (detail, "/period/rate", "/period/end") if detail in ("/period/rates", "/coupons/ends") else detail
        )
    ]
    return [{_coupons(s): s.value} if s.coupons and s.coupons.numbers else s.value for s in own]


def _has_fired(matcher: Matcher, rule: Rule) -> bool:
    return any(hit.rule is rule for hit in matcher.all_hits())


def _coupons(statement: Statement) -> str:
    """«5», «2-4», «1,3» or «12+»."""
    assert statement.coupons
    numbers = statement.coupons.numbers
    is_range = len(numbers) > 1 and numbers[-1] - numbers[0] == len(numbers) - 1
    return (f"{numbers[0]}-{numbers[-1]}" if is_range else ",".join(map(str, numbers))) + "+" * statement.coupons.onward


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _as_text(item) for key, item in value.items()}
    return [_as_text(item) for item in value] if isinstance(value, list) else str(value)
