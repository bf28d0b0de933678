"""From filings' statements to term files: group by issue, apply amendments, derive, cross-check."""

from extractor.reconcile.grouping import Bond, group_filings
from extractor.reconcile.life import reconcile

__all__ = ["Bond", "group_filings", "reconcile"]
