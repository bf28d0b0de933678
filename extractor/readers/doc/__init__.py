"""Binary Word files, 97 to 2003."""

from extractor.readers.doc.reader import read_doc

__all__ = ["read_doc"]
