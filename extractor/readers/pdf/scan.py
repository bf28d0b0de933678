"""A picture of a page as a sheet: levelled, its rules found, and each cell and column recognised by itself."""

import math
import statistics
from itertools import groupby

import numpy as np
from PIL import Image, ImageOps

from extractor.errors import ReadError
from extractor.readers.pdf import boxed, latin, slips, tesseract
from extractor.readers.pdf.grid import Grid, find_grids
from extractor.readers.pdf.ink import Grey, Ink, clean, erase, find_rules, ink_of, level, runs
from extractor.readers.pdf.regions import Region, inked_part, text_regions
from extractor.readers.pdf.sheet import Box, Piece, Rule, Sheet, chain, word
from extractor.readers.pdf.tesseract import Word

PIXELS_PER_POINT = 300 / 72
_MOST_PIXELS = 20_000_000
_BORDER = 20
# Tesseract's mean confidence, of 100: above the first the page is the right way up, below the second it is unread.
_UPRIGHT, _LEGIBLE = 70, 45


def scale_for(width: float, height: float) -> float:
    """Pixels a point. A page far larger than A3 is a scan whose pixels were taken for points."""
    if width * height * PIXELS_PER_POINT**2 > _MOST_PIXELS:
        return min(math.sqrt(595 * 842 / (width * height)) * PIXELS_PER_POINT, 10_000 / max(width, height))
    return min(PIXELS_PER_POINT, 10_000 / max(width, height))


def read_scan(picture: Image.Image, number: int) -> Sheet:
    picture = level(clean(picture))
    best, confidence = _read(picture, number)
    for turn in (Image.Transpose.ROTATE_180, Image.Transpose.ROTATE_90, Image.Transpose.ROTATE_270):
        if confidence > _UPRIGHT:
            break
        sheet, other = _read(picture.transpose(turn), number)
        if other > confidence and sheet.pieces:
            best, confidence = sheet, other
    if confidence < _LEGIBLE:
        # A seal or a signature on an empty page is no loss.
        if sum(len(piece.words) for piece in best.pieces) > 30:
            raise ReadError("the scan is illegible")
        best.pieces = []
    return best


def _read(picture: Image.Image, number: int) -> tuple[Sheet, float]:
    grey = np.array(picture)
    ink = ink_of(grey)
    across, down = find_rules(ink)
    erase(grey, ink, across)
    erase(grey.T, ink.T, down)
    width, height = (side / PIXELS_PER_POINT for side in picture.size)
    sheet = Sheet(number, width, height, [], _in_points(across), _in_points(down), ocr=True)
    cuttings: list[tuple[Region, Grey]] = []
    ink = ink_of(grey)
    _drop_dust(grey, ink)

    def cut(region: Region) -> tuple[Region, Grey] | None:
        """Lift a region off the page, so that nothing is read twice."""
        if not (part := inked_part(ink, region)):
            return None
        area = slice(part[1], part[3]), slice(part[0], part[2])
        cutting = grey[area].copy()
        grey[area], ink[area] = 255, False
        return part, cutting

    for grid in find_grids(sheet.across, sheet.down):
        if any(len(band.owners) > 1 for band in grid.bands):
            cells = {owner: cell for owner, box in grid.cells().items() if (cell := cut(_inside(box)))}
            sheet.pieces += _take_single_characters(grid, cells)
            cuttings += cells.values()
    cuttings += filter(None, map(cut, text_regions(ink)))
    pictures = [ImageOps.expand(Image.fromarray(cutting), _BORDER, 255) for _, cutting in cuttings]
    found = tesseract.recognise(pictures)
    words = [item for words in found for item in words]
    size = sum(len(item.text) for item in words)
    confidence = sum(item.confidence * len(item.text) for item in words) / size if size else 100
    if confidence >= _LEGIBLE:
        latin.reread(pictures, found)
    line_height = statistics.median(item.bottom - item.top for item in words) if words else 0
    for (region, cutting), words in zip(cuttings, found, strict=True):
        sheet.pieces += _pieces(words, region, cutting, line_height)
    return sheet, confidence


def _in_points(rules: list[Rule]) -> list[Rule]:
    return [Rule(*(value / PIXELS_PER_POINT for value in rule)) for rule in rules]


def _inside(box: Box) -> Region:
    left, top, right, bottom = (round(side * PIXELS_PER_POINT) for side in box)
    return left + 4, top + 4, right - 4, bottom - 4


def _drop_dust(grey: Grey, ink: Ink) -> None:
    """Wipe out small marks that stand far from any other ink: Tesseract reads them as punctuation."""
    tile = 16
    height, width = (side // tile for side in ink.shape)
    counts = ink[: height * tile, : width * tile].reshape(height, tile, width, tile).sum(axis=(1, 3))
    padded = np.pad(counts, 1)
    around = sum(padded[y : y + height, x : x + width] for y in range(3) for x in range(3))
    for y, x in np.argwhere((counts > 0) & (np.asarray(around) < 24)) * tile:
        grey[y : y + tile, x : x + tile], ink[y : y + tile, x : x + tile] = 255, False


def _take_single_characters(grid: Grid, cells: dict[tuple[int, int], tuple[Region, Grey]]) -> list[Piece]:
    """Read the boxed rows and the cells that hold only a dash, and take them out of `cells`."""
    texts = {owner: "-" for owner, (_, cutting) in cells.items() if boxed.is_dash(cutting)}
    for band in filter(boxed.is_boxed, grid.bands):
        owners = [owner for owner in band.owners if owner in cells and boxed.holds_one_character(cells[owner][1])]
        if len(owners) >= max(5, sum(owner in cells for owner in band.owners) - 2):
            texts.update(zip(owners, boxed.read_boxes([cells[owner][1] for owner in owners]), strict=True))
    regions = {owner: cells.pop(owner)[0] for owner in texts}
    return [word(_box(*regions[owner]), text) for owner, text in texts.items()]


def _box(left: float, top: float, right: float, bottom: float) -> Box:
    return left / PIXELS_PER_POINT, top / PIXELS_PER_POINT, right / PIXELS_PER_POINT, bottom / PIXELS_PER_POINT


def _pieces(words: list[Word], region: Region, cutting: Grey, line_height: float) -> list[Piece]:
    """Each line is given the page's usual height about its baseline, as a text layer would have it."""
    x, y = region[0] - _BORDER, region[1] - _BORDER
    placed = []
    for (top, bottom), group in groupby(words, lambda item: (item.top, item.bottom)):
        line = list(group)
        if all(item.confidence < 30 for item in line) and not any(char.isdigit() for i in line for char in i.text):
            continue  # a seal or a signature
        first = max(top - _BORDER, 0)
        density = (cutting[first : max(bottom - _BORDER, first + 1)] < 160).sum(axis=1)
        body = runs(density > 0.35 * density.max(initial=0))
        baseline = y + _BORDER + first + body[-1][1] if body else y + bottom
        height = 1.25 * (bottom - top if 1.35 < (bottom - top) / line_height < 2 else line_height)
        for item, text in zip(line, slips.mend([item.text for item in line]), strict=True):
            box = _box(x + item.left, baseline - 0.8 * height, x + item.right, baseline + 0.2 * height)
            placed.append(word(box, text))
    # Recognition goes line by line, so its order says nothing of cells.
    return [piece._replace(order=0) for piece in chain(placed)]
