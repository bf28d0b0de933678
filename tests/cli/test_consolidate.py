"""`bondterms consolidate`"""

import shutil
import subprocess

import docx
import pytest
from docx.oxml.ns import qn
from lxml import html

import extractor
from extractor.cli import main
from tests.support import amendment, day, decision

RATES = "Купон\tОкончание\tСтавка, % годовых\n" + "\n".join(f"{n}\t{day(182 * n)}\t10" for n in (1, 2, 3))
PUT = (
    "Эмитент обязан приобрести облигации по требованиям владельцев, заявленным в последние 7 дней "
    "2-го купонного периода."
)
BASE = decision(
    f"10. Сведения о приобретении облигаций\n{PUT}",
    "12. Иные сведения\nСпоры решает платежный агент. Выплаты проводятся платежным агентом.",
    schedule=f"9.3. Порядок определения дохода\n{RATES}",
    maturity=546,
)
FIRST = amendment(
    "1. В пункте 10 слова «7 дней» заменить словами «9 дней».",
    f"2. Строку 3 таблицы пункта 9.3 изложить в следующей редакции:\n3\t{day(546)}\t12",
    "3. По всему тексту слова «платежный агент» в соответствующем падеже заменить словами «расчетный банк».",
    "4. Дополнить решение пунктом 11 следующего содержания:\n«Сведения <em9>раскрываются в газете.»",
)
SECOND = amendment("1. В пункте 10 слова «9 дней» заменить словами «9 рабочих дней».", date="01.07.2016")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    for name, text in {"decision": BASE, "first": FIRST, "second": SECOND}.items():
        (tmp_path / f"in/{name}.txt").write_text(text, encoding="utf-8")
    return tmp_path / "in"


def written(folder, name, *options):
    assert main(["consolidate", str(folder), "--bond", "БО-01", "-o", str(folder.parent / name), *options]) == 0
    return folder.parent / name


def test_the_text_reads_as_the_amended_bond(folder):
    path = written(folder, "now.txt")
    (fresh,), (amended,) = extractor.extract([path]), extractor.extract([folder])
    assert fresh.terms == amended.terms and (amended.verdict, fresh.verdict) == ("ready", "ready")
    assert (fresh.terms.put.window.working_days, str(fresh.terms.coupons.periods[2].rate.percent)) == (9, "12")
    text = path.read_text("utf-8")
    assert text.startswith("Неофициальный") and "решает расчетный банк. Выплаты проводятся расчетным банком." in text
    assert text.index(PUT[:30]) < text.index("11. Сведения") < text.index("12. Иные")


def test_as_of_leaves_out_later_amendments(folder):
    text = written(folder, "then.txt", "--as-of", "2016-06-15").read_text("utf-8")
    assert "последние 9 дней" in text and "second.txt" not in text


def test_the_page_attributes_each_change_and_keeps_text_as_text(folder):
    page = html.parse(str(written(folder, "now.html")))
    assert ("first.txt от 01.06.2016", "7 дней") in [(e.get("title"), e.text_content()) for e in page.iter("del")]
    assert ("second.txt от 01.07.2016", "9 рабочих дней") in [
        (e.get("title"), e.text_content()) for e in page.iter("ins")
    ]
    assert page.find(".//em9") is None and "<em9>раскрываются" in page.getroot().text_content()


def lines_without(path, tag):
    """The document's lines once its insertions are rejected, or its deletions accepted."""
    body = docx.Document(path).element.body
    for change in list(body.iter(qn(tag))):
        owner = change.getparent()
        holder = {qn("w:trPr"): "w:tr", qn("w:rPr"): "w:p"}.get(owner.tag)
        whole = next(change.iterancestors(qn(holder))) if holder else change
        whole.getparent().remove(whole)

    def text(node):
        return "".join(each.text or "" for each in node.iter(qn("w:t"), qn("w:delText")))

    rows = ([node] if node.tag == qn("w:p") else node.findall(qn("w:tr")) for node in body)
    return ["\t".join(map(text, row.findall(qn("w:tc")) or [row])) for each in rows for row in each]


def test_tracked_changes_lead_from_the_base_to_the_text_in_force(folder):
    path = written(folder, "now.docx")
    assert lines_without(path, "w:ins") == list(filter(None, BASE.splitlines()))
    in_force = list(filter(None, written(folder, "now.txt").read_text("utf-8").splitlines()))
    assert lines_without(path, "w:del") == in_force[1:]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_the_tracked_changes(folder, tmp_path):
    path, profile = written(folder, "now.docx"), f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "fodt", "--outdir", tmp_path, path], check=True)
    opened = (tmp_path / "now.fodt").read_text("utf-8")
    assert "<text:deletion>" in opened and "<dc:creator>second.txt</dc:creator>" in opened


def test_an_edit_that_has_no_place_is_listed(folder, capsys):
    (folder / "third.txt").write_text(amendment("1. Абзац восьмой пункта 12 исключить.", date="01.08.2016"), "utf-8")
    assert "место не найдено), third.txt от 01.08.2016 – 1. Абзац восьмой" in written(folder, "now.txt").read_text(
        "utf-8"
    )
    assert "not placed, and listed at its end: 1" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("inputs", "options", "code", "cause"),
    [
        ("", ["-o", "now.pdf"], 2, "must end in"),
        ("", ["-o", "now.txt", "--bond", "БО-09"], 2, "the files hold: 4B02-01-90210-A"),
        ("", ["-o", "in/decision.txt"], 2, "one of the files that were read"),
        ("first.txt", ["-o", "now.txt"], 1, "decision on issue is not among the files"),
    ],
)
def test_a_wrong_call_is_refused(folder, monkeypatch, capsys, inputs, options, code, cause):
    monkeypatch.chdir(folder.parent)
    assert main(["consolidate", str(folder / inputs), *options]) == code
    assert cause in capsys.readouterr().err and (folder / "decision.txt").read_text("utf-8") == BASE
