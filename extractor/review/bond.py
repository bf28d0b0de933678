"""A bond's page: findings, timeline, changes and terms on one side, and the sources on the other."""

from collections.abc import Mapping
from typing import Any

from extractor.model import TermFile
from extractor.model.excerpt import Excerpt
from extractor.review.choices import Choices
from extractor.review.findings_panel import findings_panel
from extractor.review.fingerprints import extracted_terms, fingerprints
from extractor.review.history_panel import history_panel
from extractor.review.labels import issuer_title
from extractor.review.markup import Html, join, page, tag
from extractor.review.shapes import terms_shape
from extractor.review.source_panel import source_tabs, source_views
from extractor.review.terms_panel import terms_panel
from extractor.review.timeline import timeline

_STYLES = ("base.css", "bond.css", "timeline.css", "source.css", "editor.css")
_SCRIPTS = ("dom.js", "desk.js", "tray.js", "source.js", "forms.js", "editor.js", "bond.js")


def bond_page(
    term_file: TermFile, excerpts: Mapping[int, Excerpt], *, corrections: Mapping[str, Any] | None = None
) -> bytes:
    """The page of one bond. `excerpts` holds the text of its sources, by their index; any may be missing."""
    choices = Choices(term_file)
    terms = terms_panel(choices)
    sections = {
        "Findings": findings_panel(choices),
        "Timeline": timeline(choices),
        "Changes": history_panel(choices, excerpts),
    }
    shown = {title: content for title, content in sections.items() if content}
    issuer, series = term_file.terms.issuer, term_file.terms.series
    name = issuer_title(term_file.terms) or "Issuer not stated"
    data = {
        "id": term_file.id,
        "extracted": extracted_terms(term_file, choices.terms),
        "fingerprints": fingerprints(term_file, choices.terms),
        "checked": bool(term_file.checked),
        "shape": terms_shape(),
        "paths": [source.path for source in term_file.sources],
        "corrections": corrections,
        **choices.to_json(),
    }
    return page(
        "bond",
        " · ".join(filter(None, [name, series, term_file.id])),
        _STYLES,
        _SCRIPTS,
        data,
        heading=join(tag("span.issuer", name, title=issuer.name), " ", tag("span.series", series)),
        id=join(term_file.id),
        links=join(_link(title, term_file) for title in [*shown, "Terms"]),
        sections=join(tag("section", tag("h2", title), content, id=title.lower()) for title, content in shown.items()),
        terms=terms,
        tabs=source_tabs(term_file.sources, excerpts),
        views=source_views(term_file.sources, excerpts),
    )


def _link(title: str, term_file: TermFile) -> Html:
    count = len(term_file.findings) if title == "Findings" else 0
    badge = tag("span.count", str(count)) if count else None
    return tag("button.link", title, badge, type="button", data_section=title.lower())
