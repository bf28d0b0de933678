"""The text of findings."""


def worded(template: str, **values: object) -> str:
    """A finding's message. The template is a literal with named fields, so that a catalogue can translate it."""
    return template.format(**values)
