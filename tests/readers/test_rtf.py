"""RTF as Word and report generators write it; `test_renderings` covers LibreOffice's."""

import pytest

from tests.readers.build import cells

FONTS = r"{\fonttbl{\f0\fcharset204 Times;}{\f1\fcharset0 Arial;}{\f2\fcharset2 Symbol;}}"


def escaped(text):
    return "".join(sign if sign.isascii() else f"\\'{sign.encode('cp1251').hex()}" for sign in text)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (escaped("Срок «БО-04» № 1"), [("Срок «БО-04» № 1",)]),
        ("Срок без кодов", [("Срок без кодов",)]),
        (r"\f1 " + escaped("Срок{} и"), [("Срок и",)]),
        (r"C{\f1\'d7}N{\f2\'b4}T", [("C×N×T",)]),
        (r"\u1040?\u1041\'c1 {\uc0\u1042 \u1043 x}{\uc2\u1044??y}\u-10187?\u-9214?", [("АБ ВГxДyC",)]),
        (r"a\{b\}\\c\~d\_e\-f", [(r"a{b}\c d-ef",)]),
        (r"a{\pict\bin4 }}{{}b{\*\unknown c{d}}e", [("abe",)]),
        (r"{\header h\par}{\info{\title t}}a{\super\chftn}{\footnote n\par}b", [("ab",)]),
        (r"a\deleted b\deleted0 c\v d\plain e", [("ace",)]),
        (r"{\pntext\f2\'b7\tab}a\par{\listtext 9.2.\tab}b", [("a",), ("9.2. b",)]),
        (r"{\listtext 1.\tab}{\deleted a\par}{\listtext 1.\tab}b", [("1. b",)]),
        (r"\trowd\clmgf\cellx1\clmrg\cellx2\cellx3\intbl a\cell\cell b\cell\row", [("a", "b")]),
        (r"\trowd\cellx1\cellx2 a\cell b\par c\cell\row\pard d", [("a", "b\nc"), ("d",)]),
        (r"a{\deleted\par}b", [("ab",)]),
        (r"a}\par b{", [("a",), ("b",)]),
        (
            r"{\mmath{\*\moMath{\mr K=}{\mf{\mfPr{\mctrlPr}}{\mnum{\md{\mdPr{\mbegChr [}{\mendChr ]}}{\me{\mr T-t}}}}"
            r"{\mden{\mr\mscr0 365}}}}{\mmathPict x}}",
            [("K=([T-t]) / 365",)],
        ),
    ],
)
def test_body(body, expected):
    assert cells((r"{\rtf1\ansi\ansicpg1252\deff0" + FONTS + body + "}\r\n\0").encode("cp1251")) == expected
