"""The pydantic types of the term file."""

from extractor.model.term_file import SCHEMA_VERSION, Change, Evidence, Finding, HistoryEntry, Source, TermFile
from extractor.model.terms import Call, Coupons, Guarantor, Instalment, Period, Put, Terms
from extractor.model.values import FixedRate, FloatingRate, Moment, Perpetual, Rate, SameAsRate, Span, UnsetRate

__all__ = [
    "SCHEMA_VERSION",
    "Call",
    "Change",
    "Coupons",
    "Evidence",
    "Finding",
    "FixedRate",
    "FloatingRate",
    "Guarantor",
    "HistoryEntry",
    "Instalment",
    "Moment",
    "Period",
    "Perpetual",
    "Put",
    "Rate",
    "SameAsRate",
    "Source",
    "Span",
    "TermFile",
    "Terms",
    "UnsetRate",
]
