"""HTML that is safe by construction: whatever is not `Html` is text, and is escaped."""

import base64
import hashlib
import json
from collections.abc import Iterable
from functools import cache
from html import escape
from pathlib import Path
from string import Template

_ASSETS = Path(__file__).parent / "assets"


class Html(str):
    """Markup that has already been escaped."""

    __slots__ = ()


Content = str | None | Iterable["Content"]


def join(*parts: Content) -> Html:
    return Html("".join(map(_markup, parts)))


def tag(name: str, *children: Content, **attributes: str | int | bool | None) -> Html:
    """`tag("td.number", text, data_cite=3)`: classes follow the name, and an attribute's `_` is written `-`."""
    name, _, classes = name.partition(".")
    opening = f'{name} class="{classes.replace(".", " ").strip()}"' if classes else name
    for key, value in attributes.items():
        if value is not None and value is not False:
            opening += f" {key.replace('_', '-')}" + ("" if value is True else f'="{escape(str(value))}"')
    return Html(f"<{opening}>{''.join(map(_markup, children))}</{name}>")


def page(
    name: str, title: str, styles: tuple[str, ...], scripts: tuple[str, ...], data: object, /, **parts: Html
) -> bytes:
    """A whole page: the body in `<name>.html`, with its styles, scripts and data inlined."""
    script, script_hash = _script(scripts)
    # With no «<» in it, no text can close the element that holds the data.
    inert = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    text = Template(_asset("page.html")).substitute(
        title=escape(title),
        style="".join(map(_asset, styles)),
        body=Template(_asset(f"{name}.html")).substitute(parts),
        data=inert,
        script=script,
        script_hash=script_hash,
    )
    # A file name that is not valid Unicode reaches here as lone surrogates.
    return text.encode(errors="replace")


def _markup(part: Content) -> str:
    if isinstance(part, Html):
        return part
    if isinstance(part, str):
        return escape(part, quote=False)
    return "" if part is None else "".join(map(_markup, part))


@cache
def _asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")


@cache
def _script(names: tuple[str, ...]) -> tuple[str, str]:
    script = '"use strict";\n' + "".join(map(_asset, names))
    return script, base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
