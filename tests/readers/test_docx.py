import io
import zipfile

import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from extractor.readers import limits
from tests.readers.build import (
    CHANGE,
    NAMESPACES,
    blocks,
    cell,
    cells,
    docx_of,
    elements,
    only,
    paragraph,
    row,
    run,
    saved,
    table,
    texts,
    word_document,
    zip_of,
)
from tests.readers.word_samples import (
    EVERYWHERE,
    IN_WORD_FORMATS,
    NUMBERING,
    control,
    definition,
    field,
    in_list,
    instance,
    item,
    level,
    text_box,
)


def maths(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


SAMPLES = {
    **EVERYWHERE,
    **IN_WORD_FORMATS,
    "controls around rows and cells": (
        control(table(control(row("а", control(cell("б")))))),
        [("а", "б")],
    ),
    "prompt of an empty control": (
        paragraph("ISIN ", control(run("Введите текст")).replace("<w:sdtPr>", "<w:sdtPr><w:showingPlcHdr/>")),
        [("ISIN",)],
    ),
    "moved text": (
        paragraph(
            f"<w:moveFrom {CHANGE}>{run('два ')}</w:moveFrom>", "раз", f"<w:moveTo {CHANGE}>{run(' два')}</w:moveTo>"
        ),
        [("раз два",)],
    ),
    "field inside a field's code": (paragraph("п. ", field(field("REF a", "код"), "9.2")), [("п. 9.2",)]),
    "simple field": (paragraph(f'<w:fldSimple w:instr="REF a">{run("9.2")}</w:fldSimple>'), [("9.2",)]),
    "text box with a fallback": (
        paragraph(
            f'<w:r><mc:AlternateContent><mc:Choice Requires="wps">{text_box("Номер")}</mc:Choice>'
            f"<mc:Fallback>{text_box('Номер')}</mc:Fallback></mc:AlternateContent></w:r>"
        ),
        [("Номер",)],
    ),
    "equation": (
        paragraph(
            f"<m:oMath><m:sSub><m:e>{maths('𝐾')}</m:e><m:sub>{maths('𝑗')}</m:sub></m:sSub>{maths('=')}"
            f"<m:f><m:num>{maths('C∗')}<m:d><m:e>{maths('T-t')}</m:e></m:d></m:num>"
            f"<m:den>{maths('365')}</m:den></m:f></m:oMath>"
        ),
        [("Kj=(C*(T-t)) / 365",)],
    ),
    "symbol font": (paragraph("C", '<w:r><w:sym w:font="Symbol" w:char="F0B4"/></w:r>', "Nom"), [("C×Nom",)]),
    "russian letters": (item("раз", 2) + item("два", 2), [("а) раз",), ("б) два",)]),
    "old horizontal merge": (
        table(row(cell("а", '<w:hMerge w:val="restart"/>'), cell("", "<w:hMerge/>"), "б"), columns=3),
        [("а", "б")],
    ),
    "row that starts late": (
        table(row("Было", "Стало"), row("новое", properties='<w:gridBefore w:val="1"/>')),
        [("Было", "Стало"), ("", "новое")],
    ),
    "indented row": (
        table(row("Было", "Стало"), row("а", "б", properties='<w:gridBefore w:val="1"/>')),
        [("Было", "Стало"), ("а", "б")],
    ),
}


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.mark.parametrize("name", SAMPLES)
def test_sample(name):
    body, expected = SAMPLES[name]
    assert cells(docx_of(body, NUMBERING)) == expected


def test_headers_and_footers_stay_out_and_blocks_have_no_place():
    document = word_document(paragraph("Текст"))
    document.sections[0].header.paragraphs[0].text = "Верх"
    document.sections[0].footer.paragraphs[0].text = "Низ"
    assert blocks(saved(document)) == [(("Текст",), None, None, False, False)]


def test_numbers_come_through_styles():
    styles = (
        f'<w:style w:styleId="Base"><w:pPr>{in_list(1, 1)}</w:pPr></w:style>'
        '<w:style w:styleId="Clause"><w:basedOn w:val="Base"/></w:style>'
    )
    styled = '<w:pStyle w:val="Clause"/>'
    body = paragraph("а", properties=styled) + paragraph("б", properties=styled + in_list(0))
    assert texts(docx_of(body + paragraph("в", properties=styled), NUMBERING, styles)) == ["9.1. а", "б", "9.2. в"]


def test_lists_of_one_definition_share_a_count_until_one_restarts():
    restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>'
    numbering = definition(1, level(0, "%1.")) + instance(1, 1) + instance(2, 1) + instance(3, 1, restart)
    body = "".join(item("п", key) for key in (1, 2, 3, 3))
    assert texts(docx_of(body, numbering)) == ["1. п", "2. п", "7. п", "8. п"]


def test_deeper_numbers_restart_and_legal_numbers_are_digits():
    levels = level(0, "%1.", "upperRoman", start=4), level(1, "%1.%2.", extra="<w:isLgl/>")
    body = "".join(item("п", 1, depth) for depth in (0, 1, 0, 1))
    assert texts(docx_of(body, definition(1, *levels) + instance(1, 1))) == ["IV. п", "4.1. п", "V. п", "5.1. п"]


def test_included_html_is_read_in_place():
    document = word_document(paragraph("До"))
    page = "<html><table><tr><td>а<td>б</table>".encode()
    key = document.part.relate_to(Part(PackURI("/word/a.html"), "text/html", page, document.part.package), "a/aFChunk")
    document.element.body[1:1] = elements(f'<w:altChunk r:id="{key}"/>' + paragraph("После"))
    assert cells(saved(document)) == [("До",), ("а", "б"), ("После",)]


def test_a_lost_part_does_not_lose_the_text():
    parts = parts_of(docx_of(item("Срок", 1), NUMBERING))
    del parts["word/theme/theme1.xml"]
    assert texts(zip_of(parts)) == ["9. Срок"]


def test_word_2003_xml():
    page = (
        '<?xml version="1.0"?><?mso-application progid="Word.Document"?>'
        '<w:wordDocument xmlns:w="urn:w" xmlns:wx="urn:wx" xmlns:aml="urn:aml"><w:body><wx:sect>'
        + paragraph(
            "Срок",
            f'<aml:annotation w:type="Word.Deletion"><aml:content>{run(" был")}</aml:content></aml:annotation>',
            properties='<w:listPr><wx:t wx:val="9.2."/></w:listPr>',
        )
        + table(row("а", "б"))
        + "</wx:sect></w:body></w:wordDocument>"
    )
    assert cells(page.encode()) == [("9.2. Срок",), ("а", "б")]


def test_an_entity_cannot_bring_in_a_local_file(tmp_path):
    (tmp_path / "other.txt").write_text("other file", encoding="utf-8")
    parts = parts_of(docx_of(""))
    parts["word/document.xml"] = (
        f'<!DOCTYPE d [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
        f"<w:document {NAMESPACES}><w:body>{paragraph('Текст&e;')}</w:body></w:document>"
    )
    assert texts(zip_of(parts)) == ["Текст"]


def test_a_document_without_text_is_an_error():
    assert only(docx_of(paragraph())).error == "the DOCX file holds no text"


def test_truncated():
    assert only(docx_of(paragraph("Текст"))[:-100]).error == "the DOCX file is truncated or damaged"


def test_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "MAX_MARKUP_BYTES", 2**20)
    assert "larger than the limit of 1 MiB" in only(docx_of(paragraph("а" * 2**20))).error
