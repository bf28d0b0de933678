"""A date and a share may stand in two cells or two sentences; together they are an instalment."""

from dataclasses import replace

from extractor.language.tokens import CouponSet
from extractor.layout.rows import Piece
from extractor.rules.statement import Statement


class Instalments:
    def __init__(self, statements: list[Statement]) -> None:
        self._statements = statements
        self._parts: dict[str, Statement] = {}
        self._has_made_one = False

    def forget(self) -> None:
        self._parts, self._has_made_one = {}, False

    def add(self, part: Statement) -> None:
        name = part.field.removeprefix("/instalment/")
        # Of a percent and its money, the first is kept.
        if name == "at" or not self._parts.keys() - {"at"} or name in self._parts:
            self._parts[name] = part
        if "at" not in self._parts or len(self._parts) == 1:
            return
        parts, self._parts, self._has_made_one = self._parts, {}, True
        value = {key: statement.value for key, statement in parts.items()}
        doubted = {key: statement.spelled for key, statement in parts.items() if statement.spelled is not None}
        self._statements.append(
            replace(
                part,
                field="/amortisation",
                value=value,
                quotes=list(dict.fromkeys(quote for statement in parts.values() for quote in statement.quotes)),
                weight=max(statement.weight for statement in parts.values()),
                spelled=value | doubted if doubted else None,
            )
        )

    def date_by_coupons(self, coupons: CouponSet, cell: Piece) -> None:
        """A share in a coupon's row, with no date of its own, is paid with that coupon."""
        if self._parts and "at" not in self._parts and not self._has_made_one:
            share = next(iter(self._parts.values()))
            at = {"numbers": list(coupons.numbers), "onward": False}
            self.add(replace(share, field="/instalment/at", value=at, quotes=cell.quotes(), spelled=None))
