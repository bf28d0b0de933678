"""Term files made in code."""

from extractor.model import TermFile

UNSET = {"type": "unset"}


def fixed(percent):
    return {"type": "fixed", "percent": str(percent)}


def floating(**parts):
    return {"type": "floating", "index": "key_rate", "spread": "2", "lag": {"days": 7}, "reset": "daily", **parts}


def bond(rates=(UNSET,) * 4, length=182, unit="days", start="2015-06-01", coupons=None, findings=(), **terms):
    """A bond of equal periods, one for each rate; `coupons` and `terms` replace its parts."""
    periods = [
        {"number": number, "start": {unit: (number - 1) * length}, "end": {unit: number * length}, "rate": rate}
        for number, rate in enumerate(rates, 1)
    ]
    usual = {"count": len(periods), "length": {unit: length}, "day_count": "ACT/365F", "periods": periods}
    terms = {
        "currency": "RUB",
        "nominal": "1000",
        "placement": {"start_date": start},
        "maturity": {unit: len(periods) * length},
        "payment_shift": "following",
        "coupons": usual | (coupons or {}),
        **terms,
    }
    return TermFile.model_validate({"id": "test-bond", "terms": terms, "findings": list(findings), "verdict": "ready"})


def column(flows, name):
    """One field of each flow, as the JSON spells it."""
    return [flow.model_dump(mode="json").get(name) for flow in flows]


def warned(result, *words):
    return any(all(word in warning for word in words) for warning in result.warnings)
