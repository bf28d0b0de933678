"""The pages of a scan saved as a picture, as sheets."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageOps

from extractor.errors import ReadError
from extractor.readers import limits
from extractor.readers.pdf import tesseract
from extractor.readers.pdf.sheet import Sheet
from extractor.readers.pdf.unread import Unread

_A4_LONG_SIDE = 842
_FORMATS = ("TIFF", "PNG", "JPEG", "BMP", "GIF", "WEBP")


def image_sheets(data: bytes, unread: Unread) -> Iterator[Sheet]:
    with _decoding():
        image = Image.open(io.BytesIO(data), formats=_FORMATS)
        # Further frames of the others are previews or an animation, not pages.
        count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    if count > limits.MAX_PAGES:
        raise ReadError(f"the image has {count:,} pages, more than the limit of {limits.MAX_PAGES:,}")
    for index in range(count):
        with _decoding():
            image.seek(index)
            picture = _at_reading_size(image)
        try:
            tesseract.require()
            from extractor.readers.pdf.scan import read_scan

            yield read_scan(picture, index + 1)
        except ReadError as error:
            unread.add(index + 1, str(error))


@contextmanager
def _decoding() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            # Pillow only warns of a TIFF whose later pages are cut off.
            warnings.filterwarnings("error", "(?i).*(truncated|expecting to read)")
            yield
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise ReadError(f"the image has more than the limit of {Image.MAX_IMAGE_PIXELS:,} pixels") from None
    except Exception:  # Pillow's decoders raise every kind of error on a damaged file
        raise ReadError("the image is corrupt or truncated") from None


def _at_reading_size(image: Image.Image) -> Image.Image:
    """Grey, at 300 dots an inch."""
    from extractor.readers.pdf.scan import scale_for

    x_dpi, y_dpi = (float(value) for value in image.info.get("dpi", (0, 0)))
    if not (x_dpi >= 90 and y_dpi >= 90 and max(image.width / x_dpi, image.height / y_dpi) < 20):
        # Cameras and editors write 72 or 96 whatever the page was. A small picture is a cutting, not a page.
        x_dpi = y_dpi = max(72 * max(image.size) / _A4_LONG_SIDE, 100)
    width, height = 72 * image.width / x_dpi, 72 * image.height / y_dpi
    scale = scale_for(width, height)
    if image.mode.startswith("I;16"):
        image = image.convert("I").point(lambda value: value / 256)
    elif image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    picture = image.convert("L")
    size = max(round(width * scale), 1), max(round(height * scale), 1)
    if abs(size[0] / picture.width - 1) + abs(size[1] / picture.height - 1) > 0.05:
        picture = picture.resize(size, Image.Resampling.BICUBIC)
    return ImageOps.exif_transpose(picture)
