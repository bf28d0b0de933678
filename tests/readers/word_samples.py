"""Word bodies, each with one pitfall, and the cells that must come out of them."""

from tests.readers.build import CHANGE, cell, paragraph, row, run, table


def level(index, template, style="decimal", start=1, extra=""):
    return (
        f'<w:lvl w:ilvl="{index}"><w:start w:val="{start}"/><w:numFmt w:val="{style}"/>{extra}'
        f'<w:lvlText w:val="{template}"/></w:lvl>'
    )


def definition(key, *levels):
    return f'<w:abstractNum w:abstractNumId="{key}">{"".join(levels)}</w:abstractNum>'


def instance(key, of, extra=""):
    return f'<w:num w:numId="{key}"><w:abstractNumId w:val="{of}"/>{extra}</w:num>'


def in_list(key, depth=0):
    return f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{key}"/></w:numPr>'


def item(text, key, depth=0):
    return paragraph(text, properties=in_list(key, depth))


def field(code, result):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{mark}"/></w:r>' for mark in ("begin", "separate", "end"))
    code = code if code.startswith("<") else f"<w:r><w:instrText>{code}</w:instrText></w:r>"
    return begin + code + separate + run(result) + end


def deleted(text):
    return f"<w:del {CHANGE}><w:r><w:delText>{text}</w:delText></w:r></w:del>"


def control(content):
    return f'<w:sdt><w:sdtPr><w:alias w:val="поле"/></w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>'


def text_box(text):
    content = f"<w:txbxContent>{paragraph(text)}</w:txbxContent>"
    return f'<w:pict><v:rect style="width:200pt;height:40pt"><v:textbox>{content}</v:textbox></v:rect></w:pict>'


NUMBERING = (
    definition(1, level(0, "%1.", start=9), level(1, "%1.%2."))
    + definition(2, level(0, "%1)", "russianLower"))
    + definition(3, level(0, "•", "bullet"))
    + "".join(instance(key, key) for key in (1, 2, 3))
)

# What must hold in every format that LibreOffice saves.
EVERYWHERE = {
    "body order": (
        paragraph("До") + table(row("Было", "Стало")) + paragraph("После"),
        [("До",), ("Было", "Стало"), ("После",)],
    ),
    "merged cells": (
        table(
            row(cell("Купон", '<w:vMerge w:val="restart"/>'), cell("Период", '<w:gridSpan w:val="2"/>')),
            row(cell("", "<w:vMerge/>"), "начало", "конец"),
            row("1", "", "182-й день"),
            columns=3,
        ),
        [("Купон", "Период"), ("", "начало", "конец"), ("1", "", "182-й день")],
    ),
    "nested table": (
        table(row("Было", paragraph("Стало") + table(row("1", "182"), row("2", "364")) + paragraph("дней"))),
        [("Было", "Стало\n1 | 182\n2 | 364\nдней")],
    ),
    "layout table": (
        table(row(paragraph("Раз") + table(row("а", "б")) + paragraph("Два")), row("Три"), columns=1),
        [("Раз",), ("а", "б"), ("Два",), ("Три",)],
    ),
    "content control": (paragraph("Серия ", control(run("БО-04"))), [("Серия БО-04",)]),
    "hidden text": (paragraph("Ставка 8", run("0", "<w:vanish/>"), "%"), [("Ставка 8%",)]),
    "smart tag": (paragraph("в ", f'<w:smartTag w:element="date">{run("2015 г")}</w:smartTag>'), [("в 2015 г",)]),
    "link": (paragraph("На ", field('HYPERLINK "http://example.invalid"', "странице")), [("На странице",)]),
    "hyphens": (
        paragraph("БО", "<w:r><w:noBreakHyphen/></w:r>", "04 пога", "<w:r><w:softHyphen/></w:r>", "шаются"),
        [("БО-04 погашаются",)],
    ),
    "breaks": (
        paragraph("Раз", "<w:r><w:tab/></w:r>", "два", "<w:r><w:br/></w:r>", "три"),
        [("Раз два\nтри",)],
    ),
    "footnote number": (
        paragraph("1000", run("1", '<w:vertAlign w:val="superscript"/>'), " рублей"),
        [("1000 рублей",)],
    ),
    "bullets": (item("выкуп", 3), [("выкуп",)]),
}

# LibreOffice's HTML does not keep these.
IN_WORD_FORMATS = {
    "tracked changes": (
        paragraph("Срок ", deleted("1092"), f"<w:ins {CHANGE}>{run('3640')}</w:ins>", " дней"),
        [("Срок 3640 дней",)],
    ),
    "deleted row": (
        table(
            row("1", "182"), row(paragraph(deleted("2")), paragraph(deleted("364")), properties=f"<w:del {CHANGE}/>")
        ),
        [("1", "182")],
    ),
    "deleted paragraph mark": (
        paragraph("Срок ", properties=f"<w:rPr><w:del {CHANGE}/></w:rPr>") + paragraph("погашения"),
        [("Срок погашения",)],
    ),
    "paragraphs in a nested cell": (
        table(row(table(row(paragraph("а") + paragraph("б"), "в")) + paragraph(), "Стало")),
        [("а б | в", "Стало")],
    ),
    "clause numbers": (
        item("Условия", 1) + item("Форма", 1, 1) + paragraph("Текст") + item("Срок", 1, 1) + item("Иное", 1),
        [("9. Условия",), ("9.1. Форма",), ("Текст",), ("9.2. Срок",), ("10. Иное",)],
    ),
    "text box": (
        paragraph("Номер", f"<w:r>{text_box('4B02-04')}</w:r>", " выпуска"),
        [("Номер выпуска",), ("4B02-04",)],
    ),
}
