"""Whether a term file may go to a calculator unread."""

from collections.abc import Iterable, Mapping

from extractor.model.term_file import Finding, Support, Verdict

MONEY_TERMS = (
    "/currency", "/nominal", "/placement/start_date", "/maturity", "/coupons", "/amortisation", "/put",
    "/early_redemption/calls", "/redeemed_early",
)  # fmt: skip


def concerns_money(pointer: str | None) -> bool:
    """Whether a pointer lies in a money term or holds one. None stands for the whole bond."""
    return not pointer or any(
        f"{pointer}/".startswith(f"{term}/") or term.startswith(f"{pointer}/") for term in MONEY_TERMS
    )


def reasons_against(findings: Iterable[Finding]) -> list[Finding]:
    """The findings that keep a bond from being ready."""
    return [finding for finding in findings if finding.severity != "info" and concerns_money(finding.field)]


def verdict_of(findings: Iterable[Finding], support: Mapping[str, Support]) -> Verdict:
    codes = {finding.code for finding in reasons_against(findings)}
    if codes - {"base_missing"} or any(level == "weak" and concerns_money(at) for at, level in support.items()):
        return "review"
    return "partial" if codes else "ready"
