"""Tables with named columns: read as any spreadsheet saves them, and written so that none runs a cell."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import PathLike, read_text, write_file

_SEPARATORS = ",;\t|"
_MOST_TITLE_LINES = 50
_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[=+\-@＝＋－＠])")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def _guarded(value: object) -> str:
    """An apostrophe makes a spreadsheet take the cell for text."""
    text = "" if value is None else str(value).upper() if isinstance(value, bool) else str(value)
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def write_table(path: PathLike, columns: Sequence[str], rows: Sequence[Mapping[str, object]]) -> None:
    """Write UTF-8 CSV that R reads as it is."""
    content = io.StringIO()
    # With every cell in quotes, a spreadsheet that splits at semicolons finds no formula inside one.
    writer = csv.writer(content, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(map(_guarded, columns))
    writer.writerows([_guarded(row.get(column)) for column in columns] for row in rows)
    write_file(path, content.getvalue())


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
            yield number, [_unguarded(cell.strip()) for cell in cells]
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


def read_table(
    path: PathLike, required: Sequence[str], optional: Sequence[str] = ()
) -> list[tuple[int, dict[str, str]]]:
    """Each row that is not empty, with its line. The columns given here may be named in any case."""
    text = read_text(path).replace("\ufeff", "").replace("\0", "").rstrip("\x1a")
    lines = io.StringIO(text, newline=None).readlines()
    start, separator = _header(lines, required, path)
    records = _records(lines[start:], separator, start + 1, path)
    _, header = next(records)
    known = {*required, *optional}
    names = [name.lower() if name.lower() in known else name for name in header]
    for name, count in Counter(names).items():
        if name in known and count > 1:
            raise InputError(f"{path}, line {start + 1}: two columns are named {name!r}. Rename one.")
    rows = []
    for number, cells in records:
        if any(cells[len(names) :]):
            raise InputError(
                f"{path}, line {number}: there are more cells than columns. "
                f"Put a cell that holds {separator!r} in quotes."
            )
        if any(cells) and cells != header:
            padded = cells + [""] * len(names)
            rows.append((number, {name: cell for name, cell in zip(names, padded, strict=False) if name}))
    return rows
