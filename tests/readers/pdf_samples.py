"""Builders of small PDF files and scans. Positions are points from the top left corner."""

import io
import shutil
import subprocess
from functools import cache
from itertools import pairwise
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from reportlab.lib.utils import ImageReader, simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from extractor.readers.document import Document
from extractor.readers.pdf import ocr_available

needs_ocr = pytest.mark.skipif(not ocr_available(), reason="Tesseract with Russian is not installed")

A4 = (595, 842)
PITCH = 13
HEADER = ("Текст изменяемой редакции", "Текст новой редакции")
OLD = (
    "Биржевые облигации подлежат погашению в 1092-й день с даты начала размещения. Выплата производится "
    "в рублях в безналичном порядке в пользу владельцев облигаций."
)
NEW = (
    "Биржевые облигации подлежат погашению в 3640-й день с даты начала размещения, если раньше они не будут "
    "погашены по требованию владельцев или по усмотрению эмитента. Выплата производится в рублях в безналичном "
    "порядке через депозитарий."
)
PROSE = (
    "Эмитент обязуется обеспечить права владельцев облигаций при соблюдении ими установленного законодательством "
    "порядка осуществления этих прав, а также выплатить купонный доход в размере и в сроки, которые определены "
    "настоящим решением о выпуске ценных бумаг."
)
COUPONS = [
    ("Купон", "Дата начала", "Дата окончания", "Ставка"),
    ("1", "01.06.2015", "30.11.2015", "12,5%"),
    ("2", "30.11.2015", "30.05.2016", "12,5%"),
    ("3", "30.05.2016", "28.11.2016", "9,75%"),
]


@cache
def font() -> str:
    for folder in ("/usr/share/fonts", "/Library/Fonts", "C:/Windows/Fonts"):
        for name in ("LiberationSerif-Regular.ttf", "times.ttf", "Times New Roman.ttf"):
            for path in sorted(Path(folder).rglob(name)):
                pdfmetrics.registerFont(TTFont("Body", path))
                return "Body"
    pytest.skip("neither Liberation Serif nor Times New Roman is installed")


class Pdf:
    def __init__(self, size: tuple[int, int] = A4, **options: object) -> None:
        self._file = io.BytesIO()
        self.width, self.height = size
        self.canvas = Canvas(self._file, size, invariant=True, **options)

    def text(self, x: float, y: float, text: str, size: float = 11) -> "Pdf":
        self.canvas.setFont(font(), size)
        self.canvas.drawString(x, self.height - y, text)
        return self

    def lines(self, x: float, y: float, lines: list[str]) -> "Pdf":
        for at, line in enumerate(lines):
            self.text(x, y + PITCH * at, line)
        return self

    def wrapped(self, x: float, y: float, text: str, width: float = 480) -> "Pdf":
        return self.lines(x, y, wrap(text, width))

    def rule(self, x0: float, y0: float, x1: float, y1: float) -> "Pdf":
        self.canvas.setLineWidth(0.6)
        self.canvas.line(x0, self.height - y0, x1, self.height - y1)
        return self

    def table(self, edges: list[int], y: float, rows: list[tuple[str, ...]], *, rules: str = "top sides rows") -> "Pdf":
        """A row of one cell spans the table."""
        if "top" in rules:
            self.rule(edges[0], y, edges[-1], y)
        for row in rows:
            sides = edges if len(row) > 1 else [edges[0], edges[-1]]
            cells = [wrap(text, right - left - 10) for text, (left, right) in zip(row, pairwise(sides), strict=True)]
            for left, lines in zip(sides, cells, strict=False):
                self.lines(left + 5, y + 13, lines)
            top, y = y, y + PITCH * max(map(len, cells)) + 6
            for x in sides if "sides" in rules else []:
                self.rule(x, top, x, y)
            if "rows" in rules:
                self.rule(edges[0], y, edges[-1], y)
        return self

    def picture(self, image: Image.Image) -> "Pdf":
        self.canvas.drawImage(ImageReader(io.BytesIO(saved(image, "JPEG"))), 0, 0, self.width, self.height)
        return self

    def page(self) -> "Pdf":
        self.canvas.showPage()
        return self

    def data(self) -> bytes:
        self.canvas.save()
        return self._file.getvalue()


def wrap(text: str, width: float) -> list[str]:
    return list(simpleSplit(text, font(), 11, width))


def rows(document: Document) -> list[tuple[str, ...]]:
    return [block.cells for block in document.blocks]


def texts(document: Document) -> list[str]:
    return [" | ".join(block.cells) for block in document.blocks]


def scanned(data: bytes, skew: float = 0.8, dpi: int = 300) -> Image.Image:
    """The first page as an office scanner gives it: askew, blurred, on grey paper, with noise and specks."""
    with pdfium.PdfDocument(data) as pdf:
        image = pdf[0].render(scale=dpi / 72, grayscale=True).to_pil().convert("L")
    image = image.rotate(skew, Image.Resampling.BICUBIC, fillcolor=255).filter(ImageFilter.GaussianBlur(dpi / 500))
    random = np.random.default_rng(1)
    pixels = np.asarray(image) * 0.88 + 10 + random.normal(0, 8, (image.height, image.width))
    pixels[random.random(pixels.shape) < 0.0005] = 0
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8))


def seal(size: int, colour: tuple[int, int, int] = (95, 100, 200)) -> Image.Image:
    """A round seal in blue ink, on white."""
    image = Image.new("RGB", (size, size), "white")
    draw = ImageDraw.Draw(image)
    letters = ImageFont.truetype(pdfmetrics.getFont(font()).face.filename, size // 11)
    for inset in (0.01, 0.04, 0.18):
        draw.ellipse([size * inset] * 2 + [size * (1 - inset)] * 2, outline=colour, width=max(size // 110, 1))
    draw.multiline_text((size / 2, size / 2), "Для\nдокументов\n№ 27", colour, letters, "mm", align="center")
    rim = "АКЦИОНЕРНОЕ ОБЩЕСТВО * ОГРН 1027700000000 * "
    for letter in rim:
        ImageDraw.Draw(image).text((size / 2, size * 0.11), letter, colour, letters, "mm")
        image = image.rotate(360 / len(rim), Image.Resampling.BICUBIC, fillcolor="white")
    return image


def saved(image: Image.Image, kind: str, **options: object) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, **{"dpi": (300, 300), **options})
    return file.getvalue()


def printed(pages: dict[str, str], folder: Path) -> dict[str, bytes]:
    """HTML bodies as LibreOffice Writer prints them."""
    program = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    for name, body in pages.items():
        page = f'<html><head><meta charset="utf-8"></head><body>{body}</body></html>'
        (folder / f"{name}.html").write_text(page, encoding="utf-8")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    # Opened as a web page, which is the default, a file is printed without its first line.
    command = [
        program,
        profile,
        "--headless",
        "--infilter=HTML (StarWriter)",
        "--convert-to",
        "pdf",
        *(f"{name}.html" for name in pages),
    ]
    subprocess.run(command, cwd=folder, capture_output=True, timeout=120, check=True)
    return {name: (folder / f"{name}.pdf").read_bytes() for name in pages}
