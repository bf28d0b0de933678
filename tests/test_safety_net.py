"""Quick samples of the sabotage and rule-removal runs; docs/coverage.md has the commands for the full ones."""

from collections import Counter

from tests import ablation, sabotage


def test_damage_is_followed_or_holds_the_bond_back(shared):
    folders = sorted((shared / "open/reading").glob("*/input"))
    outcomes = sabotage.run(folders, 150, seed=1)
    assert [sentence for _, sentence, outcome in outcomes if outcome == "unseen"] == []
    assert Counter(outcome for _, _, outcome in outcomes).keys() >= {"followed", "held back"}


def test_a_removed_rule_leaves_no_ready_bond_with_other_money_terms(shared):
    tried, unseen = ablation.run(sorted((shared / "cases").glob("written-0[1234]*/input")))
    assert tried > 15 and unseen == []


def test_a_removed_rule_reads_nothing(corpus):
    def rules(grammar):
        found = sabotage.Case(corpus / "decision-and-amendment", grammar).term_files({})
        return {item.rule for each in found for items in each.evidence.values() for item in items}

    assert "count.stated" in rules(sabotage.GRAMMAR) - rules(ablation.without("count.stated"))
