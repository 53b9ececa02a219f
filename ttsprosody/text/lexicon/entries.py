"""Reading the entries of a user's lexicon from YAML or a table, each with its line."""

import csv
import logging
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ttsprosody.errors import TextError, unknown_choice
from ttsprosody.files.reading import PathLike, check_format_version, read_text, split_lines

logger = logging.getLogger(__name__)

FORMAT_VERSION = 1
_MOST_TITLE_LINES = 50
_ALPHABETS = {
    "ipa": "ipa", "sampa": "sampa", "x-sampa": "x-sampa", "xsampa": "x-sampa", "respelling": "respelling",
    "respell": "respelling", "pronunciation": "", "phones": "",
}  # fmt: skip
_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}
_HEADINGS = {*_ALPHABETS, "word", "pos", "alphabet", "comment", "note"}


class Entry(NamedTuple):
    word: str
    said: str
    alphabet: str
    """ipa, sampa, x-sampa or respelling; empty if the file does not say."""
    pos: str
    where: str


def _entry(word: str, fields: dict[str, str], where: str) -> Entry:
    for key in fields.keys() - _HEADINGS:
        raise TextError(f"{where}: {unknown_choice('key', key, _HEADINGS - {'word'})}")
    word = " ".join("".join(char for char in word if char.isprintable() or char.isspace()).split())
    given = [key for key in fields if key in _ALPHABETS and fields[key]]
    if len(given) != 1 or not word:
        raise TextError(f"{where}: an entry needs a word and one pronunciation, as ipa, sampa or respelling.")
    named = fields.get("alphabet", "").lower() or given[0]
    if named not in _ALPHABETS:
        raise TextError(f"{where}: {unknown_choice('alphabet', named, ('ipa', 'sampa', 'respelling'))}")
    return Entry(word, fields[given[0]], _ALPHABETS[named], fields.get("pos", "").upper(), where)


def _yaml_fields(node: Any, where: str) -> dict[str, str]:
    if node.id == "scalar":
        return {"pronunciation": node.value.strip()}
    if node.id != "mapping" or any(part.id != "scalar" for pair in node.value for part in pair):
        raise TextError(f"{where}: write an entry as `word: pronunciation` or `word: {{ipa: …, pos: NOUN}}`.")
    return {key.value.lower(): value.value.strip() for key, value in node.value}


def _yaml_entries(text: str, source: str) -> Iterator[Entry]:
    from ttsprosody.files.yaml import compose

    root = compose(text, source)
    if root is None:
        return
    if root.id != "mapping" or any(key.id != "scalar" for key, _ in root.value):
        raise TextError(f"{source}: a lexicon maps words to pronunciations, as in `tomato: təˈmɑtoʊ`.")
    pairs = []
    for key, value in root.value:
        if key.value == "version" and value.id == "scalar" and re.fullmatch(r"\d{1,9}", value.value):
            check_format_version(int(value.value), FORMAT_VERSION, source)
        elif (
            key.value == "words"
            and value.id == "mapping"
            and not {str(k.value) for k, _ in value.value} <= _HEADINGS
        ):
            pairs += value.value
        else:
            pairs.append((key, value))
    for key, value in pairs:
        for node in value.value if value.id == "sequence" else [value]:
            where = f"{source}, line {node.start_mark.line + 1}"
            if key.id != "scalar":
                raise TextError(f"{where}: a word is plain text. Put quotes around one with brackets.")
            yield _entry(key.value, _yaml_fields(node, where), where)


def _cells(line: str, separator: str) -> list[str]:
    # SAMPA's stress mark is a quote, so quotes count only where they enclose a whole cell.
    quoted = (
        re.fullmatch(rf'(?:(?:"(?:[^"]|"")*"|[^"{separator}]*)(?:[{separator}]|$))*', line) and '"' in line
    )
    is_readable = len(line) < csv.field_size_limit() and "\0" not in line
    cells = next(csv.reader([line], delimiter=separator)) if quoted and is_readable else line.split(separator)
    return [cell.strip() for cell in cells]


def _is_header(cells: list[str]) -> bool:
    lowered = [cell.lower() for cell in cells]
    return "word" in lowered and not _ALPHABETS.keys().isdisjoint(lowered)


def _separator(lines: list[str]) -> str:
    """That of the header, or else the first that most lines have."""
    of_header = (s for line in lines[:_MOST_TITLE_LINES] for s in _SEPARATORS if _is_header(_cells(line, s)))
    usual = (s for s in _SEPARATORS if 2 * sum(s in line for line in lines) > len(lines))
    return next(of_header, None) or next(usual, "\t")


def _table_entries(text: str, source: str) -> Iterator[Entry]:
    lines = []
    for number, line in enumerate(split_lines(text, source), 1):
        if version := re.match(r"#\s*version\W*(\d{1,9})", line):
            check_format_version(int(version[1]), FORMAT_VERSION, source)
        elif line.strip('\t;,|" \x1a') and not line.lstrip().startswith(("#", "sep=")):
            lines.append((number, line))
    separator = _separator([line for _, line in lines])
    rows = [(number, _cells(line, separator)) for number, line in lines]
    headings = ["word", "pronunciation", "pos", "alphabet"]
    for index, (_, cells) in enumerate(rows):
        lowered = [cell.lower() for cell in cells]
        if _is_header(cells):
            headings, rows = lowered, [row for row in rows[index:] if row[1] != cells]
            break
        if index == 0 and len(cells) > 1 and _HEADINGS.issuperset(lowered):
            raise TextError(
                f"{source}, line {rows[0][0]}: the header needs the columns word and pronunciation."
            )
    for number, cells in rows:
        where = f"{source}, line {number}"
        if any(cells[len(headings) :]) or len(cells) < 2:
            raise TextError(
                f"{where}: expected the columns {', '.join(headings)}, separated by {_SEPARATORS[separator]}."
            )
        fields = {
            heading: cell for heading, cell in zip(headings, cells, strict=False) if heading in _HEADINGS
        }
        if fields.get("pos", "").lower() in _ALPHABETS:  # Without headings, the last two go in either order.
            fields["pos"], fields["alphabet"] = fields.get("alphabet", ""), fields["pos"]
        yield _entry(fields.pop("word", ""), fields, where)


def read_entries(path: PathLike) -> list[Entry]:
    """The entries of a ``.yaml`` or ``.yml`` file, or of a table under any other name."""
    read = _yaml_entries if Path(path).suffix.lower() in (".yaml", ".yml") else _table_entries
    entries = list(read(read_text(path), str(path)))
    if not entries:
        logger.warning("The lexicon %s has no entries, so it changes nothing.", path)
    return entries
