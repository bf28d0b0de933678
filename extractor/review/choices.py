"""Whatever a reviewer can choose on a bond's page, and the statements that each choice leads to."""

from collections.abc import Iterable
from typing import Any

from extractor.model import Evidence, TermFile
from extractor.model.pointers import evidence_key, is_within, value_at, whole_value_of
from extractor.model.wording import describe
from extractor.review.labels import WORDS, Label, label_of
from extractor.review.markup import Html, tag

_SEVERITIES = ("error", "warning")


class Choices:
    """Collects choices while the page is drawn. The page's script gets them by their index."""

    def __init__(self, term_file: TermFile) -> None:
        self.term_file = term_file
        self.terms: dict[str, Any] = term_file.terms.model_dump(mode="json")
        self._choices: list[dict[str, Any]] = []
        self._by_pointer: dict[str, int] = {}
        # A statement is a list of quotes, and a choice cites a list of statements. Both recur, so both are numbered.
        self._statements: dict[tuple[object, ...], int] = {}
        self._citations: dict[tuple[int, ...], int] = {}
        self._keys_within: dict[str, list[str]] = {}
        self._reached: set[str] = set()
        for key in sorted(term_file.evidence, key=lambda key: key.count("/")):
            parent = key
            while parent:
                self._keys_within.setdefault(parent, []).append(key)
                parent = parent.rpartition("/")[0]

    def label(self, pointer: str) -> Label:
        period = "/".join(pointer.split("/")[:4]) if pointer.startswith("/coupons/periods/") else None
        return label_of(pointer, value_at(self.terms, f"{period}/number") if period else None)

    def text(self, pointer: str, value: Any) -> str:
        words = WORDS.get(pointer.rpartition("/")[2], {})
        return words[value] if isinstance(value, str) and value in words else describe(pointer, value)

    def evidence(self, pointer: str) -> list[Evidence]:
        """A value's own evidence and that of its parts; failing both, its nearest parent's."""
        evidence, value = self.term_file.evidence, value_at(self.terms, pointer)
        keys = self._keys_within.get(pointer, [])
        if isinstance(value, list) and evidence.get(pointer):
            keys = [pointer]  # Its items have rows of their own.
        elif not keys and value not in (None, []):
            keys = list(filter(None, [evidence_key(evidence, pointer)]))
        self._reached.update(keys)
        return [item for key in keys for item in evidence[key]]

    def value(self, pointer: str, text: str | None = None) -> Html:
        """The button that shows a term's value."""
        value, evidence = value_at(self.terms, pointer), self.evidence(pointer)
        origins = _origins(evidence)
        classes = [*origins, *(["unstated"] if value in (None, [], {"type": "unset"}) else []), *self._doubt(pointer)]
        return tag(
            ".".join(["button.value", *classes]),
            text or self.text(pointer, value),
            type="button",
            data_choice=self.of_value(pointer),
            data_pointer=pointer,
            title=", ".join(origins).replace("ocr", "read from a scan") or None,
        )

    def of_value(self, pointer: str) -> int:
        if pointer not in self._by_pointer:
            text = self.text(pointer, value_at(self.terms, pointer))
            self._by_pointer[pointer] = self.add(self.label(pointer), text, self.evidence(pointer), pointer=pointer)
        return self._by_pointer[pointer]

    def add(self, label: Label, text: str, evidence: Iterable[Evidence], **more: str | int | None) -> int:
        """`pointer` is the term that a reviewer may then correct; `redline` a source to open if nothing is cited."""
        cited = tuple(dict.fromkeys(self._statements.setdefault(s, len(self._statements)) for s in _grouped(evidence)))
        citation = self._citations.setdefault(cited, len(self._citations))
        self._choices.append({"label": label, "text": text, "citation": citation, **more})
        return len(self._choices) - 1

    def correctable(self, field: str | None) -> str | None:
        """The term that a finding's field stands for, if the terms have such a place."""
        pointer = whole_value_of(field or "")
        parent = value_at(self.terms, pointer.rpartition("/")[0])
        exists = value_at(self.terms, pointer) is not None or (isinstance(parent, dict) and _last(pointer) in parent)
        return pointer if pointer.startswith("/") and exists else None

    def unreached(self) -> list[str]:
        """Pointers whose evidence no choice has shown so far."""
        return [key for key, items in self.term_file.evidence.items() if items and key not in self._reached]

    def to_json(self) -> dict[str, Any]:
        names = ("source", "block", "page", "line", "rule", "origin", "ocr", "quotes")
        statements = [dict(zip(names, statement, strict=True)) for statement in self._statements]
        return {
            "choices": self._choices,
            "citations": list(self._citations),
            "statements": [{key: part for key, part in each.items() if part is not None} for each in statements],
        }

    def _doubt(self, pointer: str) -> list[str]:
        severities = {
            finding.severity
            for finding in self.term_file.findings
            if finding.field and is_within(whole_value_of(finding.field), pointer)
        }
        return [f"has-{severity}" for severity in _SEVERITIES if severity in severities][:1]


def _last(pointer: str) -> str:
    return pointer.rpartition("/")[2]


def _origins(evidence: list[Evidence]) -> list[str]:
    if any(item.origin == "corrected" for item in evidence):
        return ["corrected"]
    stated = [item for item in evidence if item.origin is None]
    computed = ["computed"] if evidence and not stated else []
    # One typed statement confirms a value; a computation is as weak as its weakest input.
    scanned = all(item.ocr for item in stated) if stated else any(item.ocr for item in evidence)
    return computed + (["ocr"] if scanned else [])


def _grouped(evidence: Iterable[Evidence]) -> list[tuple[object, ...]]:
    """What one rule quoted from one paragraph or table row is one statement."""
    groups: dict[tuple[object, ...], tuple[Evidence, dict[tuple[int, str], None]]] = {}
    for item in evidence:
        place = (item.page, item.line, item.quote) if item.block is None else item.block
        groups.setdefault((item.source, place, item.rule), (item, {}))[1][item.cell or 0, item.quote] = None
    return [
        (first.source, first.block, first.page, first.line, first.rule, first.origin, first.ocr, tuple(quotes))
        for first, quotes in groups.values()
    ]
