"""Word's XML formats: DOCX, and the single-file XML that Word also saves."""

from extractor.readers.word.package import read_docx, read_word_xml

__all__ = ["read_docx", "read_word_xml"]
