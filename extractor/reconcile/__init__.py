"""From filings' statements to term files: group by issue, apply amendments, derive, cross-check."""

from extractor.reconcile.life import reconcile

__all__ = ["reconcile"]
