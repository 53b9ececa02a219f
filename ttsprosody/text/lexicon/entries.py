"""Reading the entries of a user's lexicon from YAML, a table, CMUdict's lines or PLS, each with its line."""

import logging
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from ttsprosody.core.phonetics.alphabets import ALPHABETS, arpabet_to_ipa
from ttsprosody.errors import TextError, unknown_choice
from ttsprosody.files.reading import PathLike, check_format_version, read_text
from ttsprosody.files.tables import cut_cells, find_sheet
from ttsprosody.limits import MAX_LEXICON_LINES
from ttsprosody.text.lexicon.entry import Entry, is_arpabet

logger = logging.getLogger(__name__)

FORMAT_VERSION = 1
_ALPHABETS = {
    **ALPHABETS, "respelling": "respelling", "respell": "respelling", "alias": "alias", "pronunciation": "",
    "phones": "",
}  # fmt: skip
_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}
_HEADINGS = {*_ALPHABETS, "word", "pos", "alphabet", "comment", "note"}


def _entry(word: str, fields: dict[str, str], where: str) -> Entry:
    for key in fields.keys() - _HEADINGS:
        raise TextError(f"{where}: {unknown_choice('key', key, _HEADINGS - {'word'})}")
    word = " ".join("".join(char for char in word if char.isprintable() or char.isspace()).split())
    given = [key for key in fields if key in _ALPHABETS and fields[key]]
    if len(given) != 1 or not word:
        raise TextError(f"{where}: an entry needs a word and one pronunciation, as ipa, sampa or respelling.")
    named = fields.get("alphabet", "").lower() or given[0]
    if named not in _ALPHABETS:
        raise TextError(f"{where}: {unknown_choice('alphabet', named, set(_ALPHABETS.values()) - {''})}")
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


def _is_header(cells: list[str]) -> bool:
    lowered = [cell.lower() for cell in cells]
    return "word" in lowered and not _ALPHABETS.keys().isdisjoint(lowered)


def _table_entries(text: str, source: str) -> Iterator[Entry]:
    for version in re.findall(r"(?:^|[\r\n])#[ \t]*version[^\w\r\n]*(\d{1,9})", text):
        check_format_version(int(version), FORMAT_VERSION, source)
    sheet = find_sheet(
        text,
        source,
        _is_header,
        separators="".join(_SEPARATORS),
        is_comment=lambda line: line.lstrip().startswith("#"),
        cut=cut_cells,
    )
    headings = [cell.lower() for cell in sheet.header] or ["word", "pronunciation", "pos", "alphabet"]
    for number, cells in sheet.rows():
        where, cells = f"{source}, line {number}", [cell.strip() for cell in cells]
        if number == sheet.top[0][0] and len(cells) > 1 and _HEADINGS.issuperset(map(str.lower, cells)):
            raise TextError(f"{where}: the header needs the columns word and pronunciation.")
        if any(cells[len(headings) :]) or len(cells) < 2:
            raise TextError(
                f"{where}: expected the columns {', '.join(headings)}, "
                f"separated by {_SEPARATORS[sheet.separator]}."
            )
        fields = {name: cell for name, cell in zip(headings, cells, strict=False) if name in _HEADINGS}
        if fields.get("pos", "").lower() in _ALPHABETS:  # Without headings, the last two go in either order.
            fields["pos"], fields["alphabet"] = fields.get("alphabet", ""), fields["pos"]
        yield _entry(fields.pop("word", ""), fields, where)


def _cmudict_lines(text: str) -> Iterator[tuple[int, str, str]]:
    for number, line in enumerate(text.splitlines(), 1):
        if (fields := line.partition(" #")[0].split()) and not fields[0].startswith((";;;", "#")):
            yield number, fields[0], " ".join(fields[1:])


def _is_cmudict(text: str) -> bool:
    """A table with tabs is one only if it has nothing else."""

    def fits(line: tuple[int, str, str]) -> bool:
        _, word, said = line
        has_vowel = said.isupper() and re.search(r"\b[AEIOU][A-Z]\b", said)
        is_plain = "\t" not in text and has_vowel and all(map(arpabet_to_ipa, said.split()))
        return _SEPARATORS.keys().isdisjoint(word[1:]) and bool(is_plain or is_arpabet(said))

    return all(map(fits, islice(_cmudict_lines(text), None if "\t" in text else 1)))


def _cmudict_entries(text: str, source: str) -> Iterator[Entry]:
    """Its capitals mean nothing, and of a word's variants, as in ``TOMATO(1)``, the first counts."""
    seen = set()
    for number, written, said in _cmudict_lines(text):
        word = re.sub(r"(?<=.)\(\d+\)$", "", written)
        if word not in seen:
            seen.add(word)
            yield _entry(
                word.lower() if word.isupper() else word, {"arpabet": said}, f"{source}, line {number}"
            )


def read_entries(path: PathLike, lang: str) -> list[Entry]:
    """The entries of a ``.yaml`` or ``.yml`` file. Under any other name, the content tells the format."""
    text, source, suffix = read_text(path), str(path), Path(path).suffix.lower()
    if max(map(text.count, "\r\n")) > MAX_LEXICON_LINES:
        raise TextError(f"{source} has over {MAX_LEXICON_LINES:,} lines. Keep the words that you need.")
    if suffix in (".yaml", ".yml"):
        entries = list(_yaml_entries(text, source))
    elif re.match(r"\s*<(?:[?!]|(?:\w+:)?lexicon\b)", text) or (suffix in (".pls", ".xml") and text.strip()):
        from ttsprosody.text.lexicon.pls import pls_entries

        entries = list(pls_entries(text, source, lang))
    else:
        is_cmudict = any(_cmudict_lines(text)) and _is_cmudict(text)
        entries = list((_cmudict_entries if is_cmudict else _table_entries)(text, source))
    if not entries:
        logger.warning("The lexicon %s has no entries, so it changes nothing.", path)
    return entries
