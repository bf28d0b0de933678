"""YAML whose scalars stay text: series `03` keeps its zero, and `12.5` never passes through a float."""

from collections.abc import Iterator
from typing import Any

import yaml

_MAX_DEPTH = 16
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}


class Located(dict[str, Any]):
    """A mapping that knows its line."""

    line = 0


def parse(content: bytes) -> Any:
    """Raises `ValueError` with the line and the cause."""
    loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
    try:
        events = yaml.parse(content, loader)
        documents = [_node(next(events), events, 0) for event in events if isinstance(event, yaml.DocumentStartEvent)]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ValueError(f"line {line}: not YAML: {error.problem}") from error
    except yaml.YAMLError as error:
        raise ValueError("not YAML text; save it as UTF-8") from error
    if len(documents) > 1:
        raise ValueError("it holds several YAML documents; join their entries into one")
    return documents[0] if documents else None


def _node(event: Any, events: Iterator[Any], depth: int) -> Any:
    line = event.start_mark.line + 1
    if isinstance(event, yaml.ScalarEvent):
        return event.value if event.style else _WORDS.get(event.value.lower(), event.value)
    if isinstance(event, yaml.AliasEvent):
        raise ValueError(f"line {line}: aliases (*name) are not read; write the value out")
    if depth > _MAX_DEPTH:
        raise ValueError(f"line {line}: nested too deeply")
    parts = []
    while not isinstance(part := next(events), yaml.CollectionEndEvent):
        parts.append(_node(part, events, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return parts
    mapping = Located()
    mapping.line = line
    for key, value in zip(parts[::2], parts[1::2], strict=True):
        if not isinstance(key, str):
            raise ValueError(f"line {line}: a key must be text")
        if key in mapping:
            raise ValueError(f"line {line}: the key {key!r} stands twice in this mapping")
        mapping[key] = value
    return mapping
