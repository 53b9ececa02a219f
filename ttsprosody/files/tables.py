"""Tables: read as any spreadsheet saves them, and written so that none runs a cell as a formula."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike, read_text, split_lines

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


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Indented, with the first column to the left and the others, which hold figures, to the right.

    Examples
    --------
    >>> aligned([["model", "r"], ["cart", "0.8"]]).splitlines()
    ['  model    r', '  cart   0.8']
    """
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(["", row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in rows
    )


_SEPARATORS = ",;\t|"
_MOST_TITLE_LINES = 50


def format_table(rows: Sequence[Mapping[str, object]], first: Iterable[str] = ()) -> str:
    """CSV that R reads as it is. The columns are `first`, and then the others as they come."""
    columns = list(dict.fromkeys([*first, *{column: None for row in rows for column in row}]))
    return csv_lines([columns, *([row.get(column) for column in columns] for row in rows)], quote_all=True)


def _records(
    lines: Sequence[str], separator: str, first: int, source: PathLike
) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = first
    try:
        for cells in reader:
            if (
                "\n" in "".join(cells[-1:])
                and "".join(lines[number - first : reader.line_num]).count('"') % 2
            ):
                raise csv.Error
            yield number, [unguarded(cell.strip()) for cell in cells]
            number = first + reader.line_num
    except csv.Error:
        raise InputError(f"{source}, line {number}: a quote is not closed. Close or remove it.") from None


def _header(lines: Sequence[str], required: Sequence[str], source: PathLike) -> tuple[int, str]:
    """The index of the line that names the columns, and its separator. What stands above is a title."""
    best: set[str] = set()
    for index, line in enumerate(lines[:_MOST_TITLE_LINES]):
        for separator in _SEPARATORS:
            found = {cell.strip().strip('"').strip().lower() for cell in line.split(separator)} & set(
                required
            )
            if len(found) == len(required):
                return index, separator
            best = max(best, found, key=len)
    missing = ", ".join(name for name in required if name not in best)
    raise InputError(f"{source} has no column {missing}. Its first row must name: {', '.join(required)}.")


def _lines(path: PathLike) -> list[str]:
    text = read_text(path).replace("\ufeff", "").replace("\0", "").rstrip("\x1a")
    return [f"{line}\n" for line in split_lines(text, path)]


def read_table(
    path: PathLike, required: Sequence[str], optional: Sequence[str] = ()
) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row that is not empty, with its line. The columns given here may be named in any case."""
    lines = _lines(path)
    start, separator = _header(lines, required, path)
    records = _records(lines[start:], separator, start + 1, path)
    _, header = next(records)
    known = {*required, *optional}
    names = [name.lower() if name.lower() in known else name for name in header]
    for name, count in Counter(names).items():
        if name in known and count > 1:
            raise InputError(f"{path}, line {start + 1}: two columns are named {name!r}. Rename one.")
    for number, cells in records:
        if any(cells[len(names) :]):
            raise InputError(
                f"{path}, line {number}: there are more cells than columns. "
                f"Put a cell that holds {separator!r} in quotes."
            )
        if any(cells) and cells != header:
            padded = cells + [""] * len(names)
            yield number, {name: cell for name, cell in zip(names, padded, strict=False) if name}
