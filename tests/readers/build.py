"""Builders of the files that the readers' tests read."""

import io
import shutil
import subprocess
import zipfile

import docx
import py7zr
import pytest
import rars
from docx.oxml import parse_xml

from extractor.readers.members import read_members

SENTENCE = "Облигации АО «Тихая Пристань» серии БО-04 погашаются в 1092-й день с даты начала размещения."
NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:v="urn:schemas-microsoft-com:vml"'
)
CHANGE = 'w:id="1" w:author="Редактор" w:date="2020-01-01T00:00:00Z"'


def only(data, name="file"):
    (member,) = read_members(data, name)
    return member


def blocks(data):
    member = only(data)
    assert member.document, member
    return member.document.blocks


def cells(data):
    return [block.cells for block in blocks(data)]


def texts(data):
    return [text for (text,) in cells(data)]


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*parts, properties=""):
    content = "".join(part if part.startswith("<") else run(part) for part in parts)
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def cell(content, properties=""):
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content if content.startswith('<') else paragraph(content)}</w:tc>"


def row(*contents, properties=""):
    parts = (part if part.startswith(("<w:tc>", "<w:sdt>")) else cell(part) for part in contents)
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(parts)}</w:tr>"


def table(*rows, columns=2):
    grid = '<w:gridCol w:w="2000"/>' * columns
    return f"<w:tbl><w:tblPr/><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"


def elements(xml):
    return list(parse_xml(f"<w:body {NAMESPACES}>{xml}</w:body>"))


def word_document(body, numbering="", styles=""):
    document = docx.Document()
    document.element.body[0:0] = elements(body)
    document.part.numbering_part.element[:] = elements(numbering)
    # The template's own styles are 400 kB, and slow every test.
    document.styles.element[:] = elements(styles)
    for key, relation in list(document.part.rels.items()):
        if relation.reltype.endswith("stylesWithEffects"):
            del document.part.rels[key]
    return document


def saved(document):
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def docx_of(body, numbering="", styles=""):
    return saved(word_document(body, numbering, styles))


def zip_of(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return buffer.getvalue()


def seven_zip_of(files, **options):
    buffer = io.BytesIO()
    with py7zr.SevenZipFile(buffer, "w", **options) as archive:
        for name, data in files.items():
            archive.writestr(data, name)
    return buffer.getvalue()


def rar_of(files, **options):
    builder = rars.RarBuilder(**options)
    for name, data in files.items():
        builder.add_bytes(data, name)
    return builder.to_bytes()


def convert(folder, source, target):
    """`source` as LibreOffice saves it; `target` is an extension, with a filter name where one is needed."""
    if not (soffice := shutil.which("soffice")):
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", target, "--outdir", folder / "out", source]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    return (folder / "out" / f"{source.stem}.{target.partition(':')[0]}").read_bytes()
