"""Every rule's examples and counter-examples."""

import pytest

from extractor.reading import load_grammar
from extractor.rules.examples import faults_of
from extractor.rules.sources import grammar_sources

GRAMMAR = load_grammar(grammar_sources())


@pytest.mark.parametrize("rule", GRAMMAR.rules, ids=lambda rule: rule.spec.id)
def test_rule_is_sound_and_reads_its_examples(rule):
    GRAMMAR.check(rule)
    assert rule.spec.not_, "a built-in rule needs a counter-example"
    assert faults_of(GRAMMAR, rule) == []
