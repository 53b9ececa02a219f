"""Tables: read as any spreadsheet saves them, and written so that none runs a cell as a formula."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice

from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike, read_text, split_lines

_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[=+\-@＝＋－＠])")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_MOST_TITLE_LINES, _MOST_CELL_LINES = 50, 100
_SEPARATOR_HINT = re.compile(r'"?sep=."?[,;\t]*')
_ROW_START = re.compile(r'[^\s"]+(?:[|\t]|[;,]\S)')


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


def format_table(rows: Sequence[Mapping[str, object]], first: Iterable[str] = ()) -> str:
    """CSV that R reads as it is. The columns are `first`, and then the others as they come."""
    columns = list(dict.fromkeys([*first, *{column: None for row in rows for column in row}]))
    return csv_lines([columns, *([row.get(column) for column in columns] for row in rows)], quote_all=True)


def cut_cells(record: str, separator: str) -> list[str] | None:
    """None unless every quote that opens a cell also closes it."""
    with suppress(csv.Error):
        return next(csv.reader([record], delimiter=separator, strict=True))
    return None


class Sheet:
    """A table's text as one separator cuts it. What stands above its header is a title; see `find_sheet`."""

    def __init__(
        self,
        lines: Sequence[str],
        source: PathLike,
        separator: str,
        is_header: Callable[[list[str]], object],
        cut: Callable[[str, str], list[str] | None] | None,
    ) -> None:
        self.separator, self._lines, self._source, self._cut = separator, lines, source, cut
        filled = islice(((number, line) for number, line in enumerate(lines, 1) if line), _MOST_TITLE_LINES)
        self.top = [
            (number, [cell.strip().strip('"').strip() for cell in line.split(separator)])
            for number, line in filled
        ]
        self.header_line = next((number for number, cells in self.top if is_header(cells)), 0)
        self._header = next(self._records(self.header_line - 1))[1] if self.header_line else []
        self.header = [cell.strip() for cell in self._header]

    def _records(self, index: int) -> Iterator[tuple[int, list[str]]]:
        return self._typed_records(index, self._cut) if self._cut else self._csv_records(index)

    def _csv_records(self, first: int) -> Iterator[tuple[int, list[str]]]:
        lines, index = self._lines, first
        reader = csv.reader(
            (f"{line}\n" for line in lines[first:]), delimiter=self.separator, skipinitialspace=True
        )
        try:
            for cells in reader:
                if (
                    "\n" in "".join(cells[-1:])
                    and "".join(lines[index : first + reader.line_num]).count('"') % 2
                ):
                    raise csv.Error
                yield index + 1, cells
                index = first + reader.line_num
        except csv.Error:
            raise InputError(
                f"{self._source}, line {index + 1}: a quote is not closed. Close or remove it."
            ) from None

    def _typed_records(
        self, index: int, cut: Callable[[str, str], list[str] | None]
    ) -> Iterator[tuple[int, list[str]]]:
        """A quote that does not enclose a whole cell is text, and swallows no row."""
        while index < len(self._lines):
            end, record = index + 1, self._lines[index]
            if record.count('"') % 2 and f'{self.separator}"' in record:
                for stop, line in enumerate(self._lines[end : index + _MOST_CELL_LINES], end + 1):
                    if _ROW_START.match(line) or line.count('"') % 2:
                        whole = " ".join(filter(None, self._lines[index:stop]))
                        if not _ROW_START.match(line) and cut_cells(whole, self.separator):
                            end, record = stop, whole
                        break
            yield index + 1, cut(record, self.separator) or record.split(self.separator)
            index = end

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each row below the header with the number of its line, but for empty ones and the header again."""
        for number, cells in self._records(max(self.header_line - 1, 0)):
            if cells != self._header and "".join(cells).strip():
                yield number, cells


def _by_header(sheet: Sheet) -> tuple[bool, int, bool]:
    is_usual = 2 * sum(len(cells) > 1 for _, cells in sheet.top) > len(sheet.top)
    return bool(sheet.header_line), -sheet.header_line, is_usual


def find_sheet(
    text: str,
    source: PathLike,
    is_header: Callable[[list[str]], object],
    *,
    separators: str = ",;\t|",
    is_comment: Callable[[str], bool] = lambda _: False,
    cut: Callable[[str, str], list[str] | None] | None = None,
    merit: Callable[[Sheet], tuple[int, ...]] = _by_header,
) -> Sheet:
    """The one reader of tables: it finds the separator and the header.

    Parameters
    ----------
    cut
        For a table that people type, whose quotes may be speech marks or stress: `cut_cells`, or a
        function like it. Without one the table is CSV, where a quote that stays open is an error.
    merit
        Which separator wins. By default that of the header, or else the first that most lines have.
    """
    lines = split_lines(text.replace("\ufeff", "").replace("\0", "").replace("\x1a", ""), source)
    for index, line in enumerate(lines):
        if is_comment(line) or _SEPARATOR_HINT.fullmatch(line) or (cut and not line.strip(f'{separators}" ')):
            lines[index] = ""
        elif cut:
            lines[index] = line.strip(" ")
    return max((Sheet(lines, source, one, is_header, cut) for one in separators), key=merit)


def read_table(
    path: PathLike,
    required: Sequence[str | tuple[str, ...]],
    optional: Sequence[str] = (),
    encoding: str | None = None,
) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row of a CSV with named columns, and its line. Those given here may be named in any case.

    Of a tuple among the `required` names, any one will do.
    """
    groups = [(name,) if isinstance(name, str) else name for name in required]
    needs, known = {" or ".join(group): set(group) for group in groups}, set(optional).union(*groups)
    lacking = [list(needs)]

    def is_header(cells: list[str]) -> bool:
        lacking.append([need for need, names in needs.items() if names.isdisjoint(map(str.lower, cells))])
        return not lacking[-1]

    sheet = find_sheet(read_text(path, encoding), path, is_header)
    if not sheet.header:
        missing = ", ".join(sorted(lacking, key=len)[0])
        raise InputError(f"{path} has no column {missing}. Its first row must name: {', '.join(needs)}.")
    names = [name.lower() if name.lower() in known else name for name in map(unguarded, sheet.header)]
    for name, count in Counter(names).items():
        if name in known and count > 1:
            raise InputError(f"{path}, line {sheet.header_line}: two columns are named {name!r}. Rename one.")
    for number, written in sheet.rows():
        cells = [unguarded(cell.strip()) for cell in written] + [""] * len(names)
        if any(cells[len(names) :]):
            raise InputError(
                f"{path}, line {number}: there are more cells than columns. "
                f"Put a cell that holds {sheet.separator!r} in quotes."
            )
        yield number, {name: cell for name, cell in zip(names, cells, strict=False) if name}
