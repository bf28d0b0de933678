"""Findings, worst first, each leading to its words."""

from extractor.model import Finding
from extractor.review.choices import Choices
from extractor.review.labels import Label
from extractor.review.markup import Html, tag

_WORST_FIRST = ("error", "warning", "info")


def findings_panel(choices: Choices) -> Html:
    findings = sorted(choices.term_file.findings, key=lambda finding: _WORST_FIRST.index(finding.severity))
    if not findings:
        return tag("p.all-clear", "None: the cross-checks found nothing to doubt.")
    return tag("ul.findings", [tag("li", _finding(choices, finding)) for finding in findings])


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
