"""Runs a rule's own examples and counter-examples."""

from typing import Any

from extractor.layout.repair import repair
from extractor.layout.rows import lines_of_row
from extractor.readers.text import read_text
from extractor.rules.grammar import OWN_CONTEXT, Grammar, Rule
from extractor.rules.matching import Matcher
from extractor.rules.outline import Outline
from extractor.rules.statement import Statement
from extractor.rules.walker import Walker

# What the statements of these fields are called once they are recorded.
_RECORDED_AS = {"/period/rates": "/period/rate", "/coupons/ends": "/period/end"}


def faults_of(grammar: Grammar, rule: Rule, *, alone: bool = False) -> list[str]:
    """Where the whole grammar misreads a rule's examples; with `alone`, where the rule does with its rivals off."""
    faults = []
    spec = rule.spec
    counter: dict[str, Any] = {}
    for each in spec.not_:
        counter |= each if isinstance(each, dict) else {each: None}
    for text, wanted in (spec.examples | {text: None if alone else value for text, value in counter.items()}).items():
        got, has_fired = _reading(grammar, rule, text, alone=alone)
        wanted = [] if wanted is None else wanted
        if _as_text(got) not in (_as_text(wanted), [_as_text(wanted)]):
            faults.append(f"«{text}» should give {'nothing' if wanted == [] else wanted}, but gives {got or 'nothing'}")
        elif got and has_fired != (text in spec.examples):
            faults.append(f"«{text}» is read by {'this' if has_fired else 'another'} rule")
    return faults


def exempt_from_contexts(grammar: Grammar, rule: Rule) -> None:
    """A user's examples show where their rule is meant to speak: no context may silence it there."""
    shared = [context for context in rule.contexts if context.name != OWN_CONTEXT]
    own = [context for context in rule.contexts if context.name == OWN_CONTEXT]

    def faults_with(*contexts: Any) -> set[str]:
        rule.contexts = [*own, *contexts]
        return set(faults_of(grammar, rule, alone=True))

    if faults_with(*shared):
        without = faults_with()
        rule.contexts = [*own, *(context for context in shared if faults_with(context) <= without)]


def _reading(grammar: Grammar, rule: Rule, text: str, *, alone: bool) -> tuple[list[Any], bool]:
    """What is stated for a rule's first field, in the first section and kind of filing that it allows."""
    spec, matcher = rule.spec, Matcher(grammar)
    field = next(iter(spec.sets))
    sections = spec.section[:1] or (["depository"] if field.startswith("/party/") else [])
    kind = spec.filing[0] if spec.filing else "decision"
    # Other rules may set the scene.
    matcher.only = rule if alone and not field.startswith(("/focus", "/instalment/", "/unread")) else None
    walker = Walker(matcher, kind, Outline(matcher, [], always=tuple(sections)), "", fragment=spec.fragment)
    document = read_text(text)
    document.hard_wrapped = False
    statements = walker.read([line for row in repair(grammar.wordings, document) for line in lines_of_row(row)])
    has_fired = any(hit.rule is rule for hit in matcher.all_hits())
    if field in ("/topic", "/subject", "/nothing"):
        return [spec.sets[field]] * has_fired, has_fired
    if field == "/focus":
        return [_coupons(said) or "all" for said in statements if said.coupons and has_fired][-1:], has_fired
    if field.startswith("/instalment/"):
        return [
            said.value for said in statements if said.field == "/amortisation" and (has_fired or not alone)
        ], has_fired
    ending = _RECORDED_AS.get(field, field.removeprefix("/party"))
    read = [said for said in statements if said.field.endswith(ending) and (said.rule == spec.id or not alone)]
    read = [said for said in read if said.weight] or read
    values = [{_coupons(said): said.value} if said.coupons and said.coupons.numbers else said.value for said in read]
    return (values if alone else list({str(value): value for value in values}.values())), has_fired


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
