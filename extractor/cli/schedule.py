"""`bondterms schedule`"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from extractor.errors import BondtermsError, ReadError, UsageError

if TYPE_CHECKING:
    from extractor.cashflows import Schedule
    from extractor.model import Terms

_FORMATS = ("table", "csv", "json", "xlsx", "moex")
_OPTIONS = ("start", "until", "accrued_on", "index", "calendar", "nominal", "day_count")


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        "schedule",
        help="turn a term file into dated cash flows",
        description="Coupons, redemptions and puts of one bond, with dates and money per bond. "
        "Dates are 2015-06-01 or 01.06.2015; numbers are 12.5 or 12,5.",
    )
    add = parser.add_argument
    add("terms", type=Path, metavar="TERMS.json", help="a term file")
    add("--start", metavar="DATE", help="the start of placement (default: the term file's)")
    add(
        "--rate",
        action="append",
        default=[],
        metavar="COUPONS=PERCENT",
        help="like 1-10=12.00, 11=5,6 or 12-=8; repeatable",
    )
    add("--index", type=Path, metavar="FILE", help="CSV of date and value, for floating coupons")
    add("--calendar", type=Path, metavar="FILE", help="CSV of date and 1 (working) or 0 (off), over the built-in days")
    add("--until", metavar="DATE", help="leave out what falls due later; a perpetual bond needs it")
    add("--accrued-on", metavar="DATE", help="also give the interest accrued (НКД) on this date")
    add("--nominal", metavar="SUM", help="the initial nominal of one bond (default: the term file's)")
    add("--day-count", metavar="NAME", help="ACT/365F, ACT/ACT, ACT/360 or 30/360 (default: the term file's)")
    add("--format", choices=_FORMATS, help="default: by the ending of -o, else table")
    add("-o", "--output", type=Path, metavar="FILE", help="write here, not to standard output")
    return parser


def run(arguments: argparse.Namespace) -> int:
    from extractor.cashflows import schedule
    from extractor.model.storage import load

    form = _format(arguments)
    if not arguments.terms.exists():
        raise UsageError(f"{arguments.terms}: no such file")
    term_file = load(arguments.terms)
    try:
        flows = schedule(term_file, rates=_rates(arguments.rate), **{key: getattr(arguments, key) for key in _OPTIONS})
    except ReadError:
        raise  # It names its own file.
    except BondtermsError as error:
        raise type(error)(f"{arguments.terms}: {error}") from error
    _write(_render(flows, term_file.terms, form, arguments.nominal), arguments.output)
    for warning in flows.warnings:
        print(f"bondterms: warning: {warning}", file=sys.stderr)
    return 0


def _format(arguments: argparse.Namespace) -> str:
    output: Path | None = arguments.output
    ending = output.suffix.lower().lstrip(".") if output else None
    form = str(arguments.format or (ending if ending in _FORMATS else "table"))
    if output is None:
        if form == "xlsx":
            raise UsageError("--format xlsx needs a file to write: add -o FILE.xlsx")
    elif output.is_dir():
        raise UsageError(f"-o: {output} is a folder; name a file")
    elif any(
        path and path.resolve() == output.resolve() for path in (arguments.terms, arguments.index, arguments.calendar)
    ):
        raise UsageError(f"-o: {output} is one of the inputs; name another file")
    return form


def _rates(flags: list[str]) -> dict[str, str]:
    rates: dict[str, str] = {}
    for flag in flags:
        coupons, equals, percent = flag.partition("=")
        if not equals:
            raise UsageError(f"--rate: {flag!r} is not like 1-10=12.00 (for all coupons: 1-=12.00)")
        rates.pop(coupons, None)  # The last flag wins, so a repeated one moves to the end.
        rates[coupons] = percent
    return rates


def _render(flows: Schedule, terms: Terms, form: str, nominal: str | None) -> bytes:
    from extractor.cashflows import formats, inputs, moex

    if form == "moex":
        return moex.as_moex(flows, terms, terms.nominal if nominal is None else inputs.parse_nominal(nominal)).encode()
    if form == "json":
        return (flows.model_dump_json(indent=2) + "\n").encode()
    if form == "table":
        return formats.as_table(flows).encode()
    return formats.as_csv(flows) if form == "csv" else formats.as_xlsx(flows)


def _write(content: bytes, output: Path | None) -> None:
    from extractor.output.atomic import write_atomically

    if output is None:
        print(content.decode().replace("\r\n", "\n"), end="", flush=True)
        return
    try:
        if output.exists() and not output.is_file():  # A pipe or a device must not be replaced.
            output.write_bytes(content)
        else:
            write_atomically(output.resolve(), content)
    except OSError as error:
        raise BondtermsError(f"{output}: cannot be written: {error.strerror}") from error
