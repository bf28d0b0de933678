"""One document gives the same blocks in every format."""

import struct

import pytest

from tests.readers.build import cells, only
from tests.readers.word_samples import EVERYWHERE, IN_WORD_FORMATS

SAMPLES = EVERYWHERE | IN_WORD_FORMATS
CASES = [(target, name) for target in ("doc", "rtf") for name in SAMPLES] + [("html", name) for name in EVERYWHERE]
# LibreOffice writes this one wrongly: it marks the text as deleted, not the end of the paragraph.
CASES.remove(("rtf", "deleted paragraph mark"))


def by_sample(data):
    found, name = {}, None
    for row in cells(data):
        if row[0].startswith("@"):
            name = row[0][1:]
        else:
            found.setdefault(name, []).append(row)
    return found


@pytest.mark.parametrize(("target", "name"), CASES)
def test_sample_survives_conversion(rendered, target, name):
    assert by_sample(rendered(target))[name] == SAMPLES[name][1]


@pytest.mark.parametrize("target", ["doc", "rtf", "html"])
def test_headers_and_footers_stay_out(rendered, target):
    assert "колонтитул" not in str(cells(rendered(target)))


@pytest.mark.parametrize("target", ["doc", "rtf"])
@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_truncated_file_is_an_error(rendered, target, share):
    data = rendered(target)
    assert "truncated" in only(data[: int(len(data) * share)], "a.doc").error


@pytest.mark.parametrize(
    ("offset", "value", "cause"), [(10, 0x1300, "password-protected"), (2, 0x65, "Word 95 and earlier")]
)
def test_doc_header_tells_why_it_cannot_be_read(rendered, offset, value, cause):
    data = bytearray(rendered("doc"))
    struct.pack_into("<H", data, data.index(b"\xec\xa5\x01\x01") + offset, value)
    assert cause in only(bytes(data)).error


@pytest.mark.parametrize("target", ["doc", "rtf"])
def test_real_amendment_is_the_same_as_in_docx(shared, target):
    expected, found = (
        cells((shared / f"formats/bashneft-{kind}/input/bashneft.{kind}").read_bytes()) for kind in ("docx", target)
    )
    assert found == expected
    assert sum(len(row) == 2 and all(row) for row in found) > 20
