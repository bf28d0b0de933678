"""Compares term files with labels: pointers to values, where `*` runs over a list and null means empty."""

import re

from extractor.language.identifiers import latin
from tests.support import leaves


def at(node, pointer):
    if not pointer or node is None:
        return node
    key, slash, rest = pointer[1:].partition("/")
    if key == "*":
        return [at(item, slash + rest) for item in node]
    if isinstance(node, list):
        return at(node[int(key)], slash + rest) if int(key) < len(node) else None
    return at(node.get(key), slash + rest)


def fits(label, value):
    if label in (None, []):
        return not leaves(value)
    if isinstance(label, dict):
        return isinstance(value, dict) and all(
            fits(item, _in_months(value).get(key)) for key, item in _in_months(label).items()
        )
    if isinstance(label, list):
        return isinstance(value, list) and len(label) == len(value) and all(map(fits, label, value))
    return _plain(label) == _plain(value)


def _in_months(moment):
    if moment == {"months": 0}:
        return {"days": 0}
    return {"months": moment["years"] * 12} if "years" in moment else moment


def _plain(value):
    return re.sub(r'[\s«»“”"]|[.,;]$', "", latin(value.upper().replace("Ё", "Е"))) if isinstance(value, str) else value


def misses(expected, term_files):
    """Each label that the term files do not meet."""
    missed = [] if len(term_files) == len(expected["bonds"]) else [("bonds", [each["id"] for each in term_files])]
    for bond in expected["bonds"]:
        (found,) = [each for each in term_files if all(fits(v, at(each["terms"], p)) for p, v in bond["match"].items())]
        missed += [
            (p, at(found["terms"], p)) for p, label in bond["terms"].items() if not fits(label, at(found["terms"], p))
        ]
        changes = [change for entry in found["history"] for change in entry["changes"]]
        missed += [label for label in bond.get("changes", []) if not any(fits(label, change) for change in changes)]
        codes = {finding["code"] for finding in found["findings"]}
        missed += sorted(set(bond.get("findings", [])) - codes) + sorted(set(bond.get("no_findings", [])) & codes)
    return missed
