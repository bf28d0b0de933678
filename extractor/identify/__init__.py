"""The identify stage: which filings are about the same bond."""

from extractor.identify.bond import Bond, Gap
from extractor.identify.grouping import group_filings, group_mentions
from extractor.identify.mentions import Mention, mentions_in

__all__ = ["Bond", "Gap", "Mention", "group_filings", "group_mentions", "mentions_in"]
