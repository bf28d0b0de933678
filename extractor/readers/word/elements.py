"""Access to Word's XML by local name, since DOCX, strict DOCX and Word 2003 XML differ mainly in namespace."""

from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

Element: TypeAlias = etree._Element


def name_of(element: Element) -> str:
    """Empty for a comment or a processing instruction."""
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def children(element: Element | None, name: str) -> Iterator[Element]:
    return iter(()) if element is None else element.iterchildren("{*}" + name)


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        element = next(children(element, name), None)
    return element


def attribute(element: Element | None, name: str) -> str | None:
    if element is not None:
        for key, text in element.items():
            if str(key).rpartition("}")[2] == name:
                return str(text)
    return None


def value(element: Element | None, *path: str) -> str | None:
    """The `val` of the element at the end of the path."""
    return attribute(child(element, *path), "val")


def integer(text: str | None, default: int) -> int:
    try:
        return int(text or "")
    except ValueError:
        return default


def is_on(element: Element | None, *path: str) -> bool:
    """A switch is on when present, unless its value says otherwise."""
    switch = child(element, *path)
    return switch is not None and attribute(switch, "val") not in ("0", "false", "off")
