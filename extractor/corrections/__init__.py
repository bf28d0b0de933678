"""A reviewer's corrections and ticks: the file that holds them, and their effect on term files."""

from extractor.corrections.collection import Corrections
from extractor.corrections.loading import load_corrections

__all__ = ["Corrections", "load_corrections"]
