"""RTF. anydoc is not used here: it keeps deleted and hidden text, and moves nested tables out of order."""

from extractor.readers.rtf.reader import read_rtf

__all__ = ["read_rtf"]
