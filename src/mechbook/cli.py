"""The ``mechbook`` command."""

import argparse
import sys
from collections.abc import Sequence
from typing import Any

from mechbook import ledger
from mechbook.errors import InputError
from mechbook.ledger.export import as_json
from mechbook.ledger.gate import pin


def _summary(reports: list[ledger.Report]) -> str:
    rows: list[list[Any]] = [[r.source.name, *r.counts.values(), len(r.drift)] for r in reports]
    rows.append(["total", *map(sum, list(zip(*rows, strict=True))[1:])])
    heading = ["source", *ledger.VERDICTS, "drift"]
    lines = [f"{name:<10}" + "".join(f"{cell:>13}" for cell in cells) for name, *cells in [heading, *rows]]
    return "\n".join(lines + [f"DRIFT {line}" for report in reports for line in report.drift])


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit with 0 if every record holds, 1 on drift, and 2 for a malformed ledger or a wrong call."""
    parser = argparse.ArgumentParser(prog="mechbook", description="Check the sources' printed numbers.")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in (
        ("check", "recompute every record and report drift"),
        ("pin", "pin the computed values afresh, if every verdict holds"),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose)
        command.add_argument("source", nargs="?", metavar="SOURCE", help="one source, such as belts (default: all)")
        command.add_argument("--json", action="store_true", help="print every record as JSON")
    options = parser.parse_args(arguments)
    try:
        names = [options.source] if options.source else ledger.names()
        reports = [pin(name) if options.command == "pin" else ledger.check(name) for name in names]
    except (ledger.LedgerError, InputError) as error:
        print(f"mechbook: {error}", file=sys.stderr)
        return 2
    text, encoding = as_json(reports) if options.json else _summary(reports), sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "backslashreplace").decode(encoding))
    return int(any(report.drift for report in reports))
