"""CSV in which a spreadsheet runs no cell as a formula, as users' names and texts end up in it."""

import csv
import io
import re
from collections.abc import Iterable

_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[=+\-@＝＋－＠])")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def _guarded(value: object) -> str:
    """An apostrophe makes a spreadsheet take the cell for text."""
    text = "" if value is None else str(value).upper() if isinstance(value, bool) else str(value)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def unguarded(cell: str) -> str:
    """A cell as it was before `csv_lines` wrote it."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def csv_lines(rows: Iterable[Iterable[object]], *, quote_all: bool = False) -> str:
    """With `quote_all`, a spreadsheet that splits at semicolons finds no formula inside a cell either."""
    content = io.StringIO()
    writer = csv.writer(
        content, lineterminator="\n", quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL
    )
    writer.writerows(map(_guarded, row) for row in rows)
    return content.getvalue()
