"""Reading ``metadata.csv`` as people and spreadsheets save it."""

import re
from collections.abc import Callable
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from ttsprosody.errors import CorpusError
from ttsprosody.files.reading import read_text
from ttsprosody.files.tables import Sheet, cut_cells, find_sheet

_SEPARATORS = "|\t;,"
_ID_HEADINGS = re.compile(
    r"(utt(erance)?|audio|wav|clip|file)?[ _]?(id|file|name|filename|path)?|datei(name)?|fichier|archivo"
)
_TEXT_HEADINGS = re.compile(
    r"(normali[sz]ed[ _])?(text[eo]?|sentence|trans[ck]ript(ion)?|prompt|satz|phrase|frase)"
)
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')


class MetadataRow(NamedTuple):
    line: int
    name: str
    text: str
    rival: str = ""
    """Another cell that may be the text, where neither a header nor the ``|`` layout says which is."""


def _are_alike(first: str, second: str) -> bool:
    """As a text and its normalised form are."""
    words = [set(re.findall(r"\w+", text.lower())) for text in (first, second)]
    return 2 * len(words[0] & words[1]) >= min(map(len, words))


def _unquoted(cell: str) -> str:
    match = _QUOTED.fullmatch(cell)
    return match[1].replace('""', '"') if match else cell


def _without_padding(line: str) -> str:
    """Undo a spreadsheet that took a whole ``id|text`` row for one cell, or cut it at its commas."""
    match = re.fullmatch(rf"({_QUOTED.pattern})[,;\t]*", line)
    return _unquoted(match[1]) if match else re.sub(r"(?<!\t)\t+$|(?<![,;])[,;]{2,}$", "", line)


def _cells(line: str, separator: str) -> list[str] | None:
    if separator != "|":
        return cut_cells(line, separator)
    cells = [cell.strip() for cell in _without_padding(line).split("|")]
    # Quotes round a whole text are speech marks, unless the row shows that a CSV writer put them.
    return [_unquoted(cell) if cells[0].startswith('"') or '""' in cell else cell for cell in cells]


def _heading(cells: list[str]) -> tuple[int, list[int]] | None:
    """The columns of the id and the texts, if this row names them."""
    names = [cell.strip().lower() for cell in cells]
    ids = [column for column, name in enumerate(names) if name and _ID_HEADINGS.fullmatch(name)]
    texts = [column for column, name in enumerate(names) if _TEXT_HEADINGS.fullmatch(name)]
    return (ids[0], texts) if ids and texts else None


def read_metadata(
    path: Path, is_known: Callable[[str], bool], encoding: str | None = None
) -> list[MetadataRow]:
    """The rows ``id|text`` or ``id|text|normalised text``; the last text that is filled in counts.

    The separator may also be a tab, semicolon or comma: it is the one that yields most ids for which
    `is_known` holds. A header names the columns, and what stands above it is a title.
    """

    def is_comment(line: str) -> bool:
        return line.lstrip(" ").startswith("#") and not is_known(
            re.split(f"[{_SEPARATORS}]", line)[0].strip()
        )

    def merit(sheet: Sheet) -> tuple[int, int]:
        names = [row.name for row in _rows(sheet, is_known) if row.text]
        return sum(map(is_known, names)), sum(" " not in name for name in names)

    sheet = find_sheet(
        read_text(path, encoding),
        path,
        _heading,
        separators=_SEPARATORS,
        is_comment=is_comment,
        cut=_cells,
        merit=merit,
    )
    rows = _rows(sheet, is_known)
    rivals = [row for row in rows if row.rival and is_known(row.name)]
    doubtful = [row for row in rivals if not _are_alike(row.text, row.rival)]
    if 2 * len(doubtful) > len(rivals):
        line, _, text, rival = doubtful[0]
        raise CorpusError(
            f"{path}, line {line}: either {rival!r} or {text!r} could be what is said. "
            "Name the columns in a first row, with `id` and `text` among them."
        )
    if not any(row.text for row in rows):
        raise CorpusError(f"{path} has no row with an id and a text. Write each as: id|text")
    return rows


def _mended(cells: list[str], separator: str, has_two_columns: bool) -> list[str]:
    """A row typed without quotes is cut at the text's own commas, which a space or digit mostly follows."""
    is_cut = any(has_two_columns or cell[:1] == " " or cell[:1].isdigit() for cell in cells[2:])
    if separator in ",;" and is_cut:
        return [cells[0], separator.join(cells[1:]).rstrip(separator)]
    return cells


def _guessed_columns(table: list[list[str]], is_known: Callable[[str], bool]) -> tuple[int, list[int]]:
    """The id column, and the text columns: short ones at the end name a speaker or the like."""
    columns = [list(filter(None, map(str.strip, cells))) for cells in zip_longest(*table, fillvalue="")]
    id_column = max(
        range(len(columns)), key=lambda column: sum(map(is_known, columns[column][:20])), default=0
    )
    lengths = {
        column: sum(map(len, cells)) / len(cells)
        for column, cells in enumerate(columns)
        if cells and column != id_column
    }
    # In a list of single words a speaker's name is as long as the text, but it never changes.
    varied = [column for column in lengths if len(set(columns[column])) > 1]
    for column in list(lengths):
        if varied and column > varied[-1] and len(columns[column]) > 1 and " " not in columns[column][0]:
            del lengths[column]
    longest = max(lengths.values(), default=0)
    last = max((column for column, length in lengths.items() if length >= 0.6 * longest), default=0)
    return id_column, [column for column in lengths if column <= last]


def _rows(sheet: Sheet, is_known: Callable[[str], bool]) -> list[MetadataRow]:
    table, heading, separator = dict(sheet.rows()), sheet.header, sheet.separator
    columns = _heading(heading)
    if not columns or (len(heading) == 2 and columns[0] == 0):
        is_pairs = bool(columns) or 2 * sum(len(cells) == 2 for cells in table.values()) > len(table)
        table = {number: _mended(cells, separator, is_pairs) for number, cells in table.items()}
    id_column, text_columns = columns or _guessed_columns(list(table.values()), is_known)
    is_guess = not columns and separator != "|"
    # A column that never holds two words names a speaker or the like.
    wordy = {column for cells in table.values() for column, cell in enumerate(cells) if " " in cell.strip()}
    rows = []
    for number, cells in table.items():
        filled = {column: cell.strip() for column, cell in enumerate(cells) if cell.strip()}
        texts = [filled[column] for column in text_columns if column in filled]
        rivals = [filled[column] for column in text_columns if column in filled and column in wordy][:-1]
        rival = rivals[-1] if is_guess and rivals else ""
        rows.append(MetadataRow(number, filled.get(id_column, ""), texts[-1] if texts else "", rival))
    return rows
