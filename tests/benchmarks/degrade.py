"""Copies labelled cases with each document printed, stamped and scanned badly, to measure the reading of scans."""

import argparse
import io
import shutil
import zlib
from pathlib import Path
from xml.sax.saxutils import escape

import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageChops, ImageFilter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from extractor.layout.repair import repair
from extractor.readers.members import read_members
from tests.readers.pdf_samples import A4, font, seal
from tests.support import GRAMMAR

DPI = 200


def typeset(data: bytes) -> bytes:
    style = ParagraphStyle("body", fontName=font(), fontSize=11, leading=13.5, spaceAfter=5)
    (member,) = read_members(data, "")
    story = []
    for row in repair(GRAMMAR.wordings, member.document):
        cells = [Paragraph(escape(cell).replace("\n", "<br/>"), style) for cell in row.cells]
        ruled = [("GRID", (0, 0), (-1, -1), 0.6, "black"), ("VALIGN", (0, 0), (-1, -1), "TOP")]
        story.append(Table([cells], [480 / len(cells)] * len(cells), style=ruled) if len(cells) > 1 else cells[0])
    file = io.BytesIO()
    SimpleDocTemplate(file, pagesize=A4, leftMargin=55, rightMargin=48, topMargin=50, bottomMargin=50).build(story)
    return file.getvalue()


def spoil(page: Image.Image, random: np.random.Generator, *, stamped: bool, in_colour: bool) -> Image.Image:
    if stamped:
        ink = Image.new("RGB", page.size, "white")
        mark = seal(round(1.6 * DPI)).rotate(random.uniform(0, 360), Image.Resampling.BICUBIC, fillcolor="white")
        ink.paste(mark, (int(random.uniform(0.2, 0.7) * page.width), int(random.uniform(0.05, 0.4) * page.height)))
        page = ImageChops.multiply(page, ink)
    page = page.rotate(random.uniform(-2, 2), Image.Resampling.BICUBIC, fillcolor="white")
    pixels = np.asarray(page.filter(ImageFilter.GaussianBlur(0.6))) * 0.88 + 10
    pixels += random.normal(0, 10, (*pixels.shape[:2], 1))
    pixels[random.random(pixels.shape[:2]) < 0.0005] = 0
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8)).convert("RGB" if in_colour else "L")


def degrade(source: Path, target: Path, seed: int) -> int:
    """The first page gets a seal over its text. Half of the documents are scanned in colour. Gives the pages."""
    data = source.read_bytes()
    random = np.random.default_rng([seed, zlib.crc32(data)])
    in_colour = bool(random.integers(2))
    with pdfium.PdfDocument(typeset(data)) as pdf:
        pages = [page.render(scale=DPI / 72).to_pil().convert("RGB") for page in pdf]
    first, *rest = (spoil(page, random, stamped=not at, in_colour=in_colour) for at, page in enumerate(pages))
    first.save(target, "PDF", save_all=True, append_images=rest, resolution=DPI, quality=60)
    return len(pages)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks.degrade", description=__doc__)
    parser.add_argument("cases", nargs="+", type=Path, help="folders that hold input/ and expected.json")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    pages = 0
    for case in options.cases:
        (folder := options.output / case.name / "input").mkdir(parents=True, exist_ok=True)
        shutil.copyfile(case / "expected.json", folder.parent / "expected.json")
        for source in sorted((case / "input").iterdir()):
            pages += degrade(source, folder / f"{source.stem}.pdf", options.seed)
    print(f"{pages} pages")


if __name__ == "__main__":
    main()
