"""Findings, worst first, each leading to its words."""

from collections import Counter

from extractor.model import Finding
from extractor.model.wording import counted
from extractor.review.choices import Choices
from extractor.review.labels import Label
from extractor.review.markup import Html, join, tag

_WORST_FIRST = ("error", "warning", "info")
# One fault in every coupon must not push the terms out of reach.
_MOST_UNFOLDED = 8


def findings_panel(choices: Choices) -> Html:
    findings = sorted(choices.term_file.findings, key=lambda finding: _WORST_FIRST.index(finding.severity))
    if not findings:
        return tag("p.all-clear", "None: the cross-checks found nothing to doubt.")
    items = [tag("li", _finding(choices, finding)) for finding in findings]
    if len(items) <= _MOST_UNFOLDED + 1:
        return tag("ul", items)
    rest = Counter(finding.severity for finding in findings[_MOST_UNFOLDED:])
    summary = "And " + ", ".join(counted(count, f"more {severity}") for severity, count in rest.items())
    folded = tag("details", tag("summary", summary), tag("ul", items[_MOST_UNFOLDED:]))
    return join(tag("ul", items[:_MOST_UNFOLDED]), folded)


def _finding(choices: Choices, finding: Finding) -> Html:
    label = choices.label(finding.field) if finding.field else Label("The whole bond", "Выпуск в целом")
    evidence = finding.evidence or (choices.evidence(finding.field) if finding.field else [])
    about = finding.code.replace("_", " ")
    return tag(
        f"button.finding.{finding.severity}",
        tag("span.severity", finding.severity),
        tag("span.message", tag("strong", label.english), " ", tag("code", finding.code), tag("span", finding.message)),
        type="button",
        data_choice=choices.add(label, about, evidence, pointer=choices.correctable(finding.field)),
    )
