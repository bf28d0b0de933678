"""Removes one money rule at a time, and lists the bonds that stay `ready` with other money terms.

python -m tests.ablation FOLDER...
"""

import sys
from pathlib import Path

from extractor.model.verdict import concerns_money
from extractor.rules.grammar import Grammar
from extractor.rules.sources import grammar_sources
from tests.sabotage import GRAMMAR, Case, money

_RULE_IDS = {rule.spec.id for rule in GRAMMAR.rules}


def without(rule_id):
    grammar = Grammar(grammar_sources([]))
    choose = grammar.sieve.rules
    grammar.sieve.rules = lambda met, allowed: (
        at for at in choose(met, allowed) if grammar.rules[at].spec.id != rule_id
    )
    return grammar


def run(folders):
    """How many removals were tried, and each that went unseen, as its rule and bond."""
    users = {}
    for folder in folders:
        before = {each.id: each for each in Case(folder).term_files({})}
        cited = (items for each in before.values() for at, items in each.evidence.items() if concerns_money(at))
        for rule_id in {item.rule for items in cited for item in items} & _RULE_IDS:
            users.setdefault(rule_id, []).append((folder, before))
    unseen = []
    for rule_id, cases in sorted(users.items()):
        grammar = without(rule_id)
        for folder, before in cases:
            ready = Case(folder, grammar).ready
            unseen += [
                (rule_id, each.id) for each in ready if each.id in before and money(each) != money(before[each.id])
            ]
    return len(users), unseen


if __name__ == "__main__":
    tried, missed = run([folder for top in sys.argv[1:] for folder in sorted(Path(top).rglob("input"))])
    for rule, bond in dict(missed).items():
        print(f"{rule}: {bond}, for one")
    print(f"{tried} rules removed, {len({rule for rule, _ in missed})} unseen")
    sys.exit(bool(missed))
