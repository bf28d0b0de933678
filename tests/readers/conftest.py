import functools

import pytest

from tests.readers.build import convert, paragraph, saved, word_document
from tests.readers.word_samples import EVERYWHERE, IN_WORD_FORMATS, NUMBERING


@pytest.fixture(scope="session")
def rendered(tmp_path_factory):
    """All the Word samples in one file, each under a line "@name", as LibreOffice saves it in a given format."""
    samples = EVERYWHERE | IN_WORD_FORMATS
    document = word_document("".join(paragraph(f"@{name}") + body for name, (body, _) in samples.items()), NUMBERING)
    document.sections[0].header.paragraphs[0].text = "Верхний колонтитул"
    document.sections[0].footer.paragraphs[0].text = "Нижний колонтитул"
    folder = tmp_path_factory.mktemp("rendered")
    source = folder / "samples.docx"
    source.write_bytes(saved(document))
    return functools.cache(lambda target: convert(folder, source, target))
