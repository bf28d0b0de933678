"""Static, self-contained pages on which a reviewer checks term files against their sources."""

from extractor.review.bond import bond_page
from extractor.review.index import index_page, index_row, page_name

__all__ = ["bond_page", "index_page", "index_row", "page_name"]
