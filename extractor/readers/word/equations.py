"""An equation as one line of text, the way a filing's author would type it."""

from extractor.readers.word.elements import Element, child, children, name_of, value

_SILENT = frozenset({"del", "moveFrom"})


def equation_text(element: Element | None) -> str:
    """Fraction bars, brackets and powers are structure in Word's XML, not characters, so they are put back."""
    if element is None:
        return ""
    name = name_of(element)
    if name == "t":
        return element.text or ""
    if name in _SILENT or name.endswith("Pr"):
        return ""
    if name == "f":
        return f"{_operand(element, 'num')} / {_operand(element, 'den')}"
    if name == "d":
        inside = _sign(element, "dPr", "sepChr", "|").join(map(equation_text, children(element, "e")))
        return _sign(element, "dPr", "begChr", "(") + inside + _sign(element, "dPr", "endChr", ")")
    if name == "sup":
        power = "".join(map(equation_text, element))
        return f"^{_grouped(power)}" if power else ""
    if name == "rad":
        return f"√({equation_text(child(element, 'e'))})"
    if name == "nary":
        limits = equation_text(child(element, "sub")) + equation_text(child(element, "sup"))
        return f"{_sign(element, 'naryPr', 'chr', '∫')}{limits} {equation_text(child(element, 'e'))}"
    return ("\n" if name in ("eqArr", "oMathPara") else "").join(map(equation_text, element))


def _operand(element: Element, name: str) -> str:
    return _grouped(equation_text(child(element, name)).strip())


def _grouped(text: str) -> str:
    return text if text.rstrip("%").isalnum() else f"({text})"


def _sign(element: Element, properties: str, name: str, default: str) -> str:
    sign = value(element, properties, name)
    return default if sign is None else sign
