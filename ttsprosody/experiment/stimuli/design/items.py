"""What is said: a design's items, written in it or in a CSV file."""

import logging
import os
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice
from pathlib import Path

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.names import check_column, check_name, label_of, slugs
from ttsprosody.experiment.stimuli.design.placeholders import blamed, path_in, typed, with_columns
from ttsprosody.experiment.stimuli.design.streams import Even, read_stream
from ttsprosody.files.tables import read_table
from ttsprosody.limits import MAX_PICTURE_BYTES, MAX_STIMULI, MAX_STREAMS

logger = logging.getLogger(__name__)

SOURCES = ("ssml", "ipa", "phones", "pho", "recording", "stream")
"""Besides `text`, which with one of these is its label, or what a recording says."""
_KEYS = ("id", "text", *SOURCES, "textgrid", "edits")
_SHOWN = ("question", "options", "picture")
_PICTURE_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp")
_AUDIO_SUFFIXES = (".wav", ".flac", ".mp3", ".ogg", ".opus", ".m4a", ".aiff")
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
_TOO_MANY = f"there are over {MAX_STIMULI:,} items, and so too many stimuli. Split the design."


@dataclass(frozen=True)
class Item:
    name: str
    source: str
    """``text`` or one of `SOURCES`: the key of `node` that holds what is said."""
    node: Node
    columns: Mapping[str, str]
    """`text`, and the designer's own."""
    even: Even | None = None
    """The timing and pitch of a stream and its test items, which no model touches."""
    picture: Path | None = None


def _table(node: Node) -> Iterator[Node]:
    path = path_in(node)
    with blamed(node):
        table = read_table(path, [("text", *SOURCES)], (*_KEYS, *_SHOWN, "item", "kind", "list"))
        rows = list(islice(table, MAX_STIMULI + 1))
    if len(rows) > MAX_STIMULI:
        raise node.error(_TOO_MANY)
    for line, row in rows:
        entries = {
            name: Node(str(path), line, name, typed(cell), cell)
            for name, cell in row.items()
            if cell or name not in (*_KEYS, "item")
        }
        yield Node(str(path), line, "the row", entries)


def _entries(node: Node, tables: list[Path]) -> Iterator[Node]:
    if node.is_mapping and not {"text", *SOURCES} & set(node.mapping()):
        # The keys are the items' names.
        for name, entry in node.mapping().items():
            own = entry.mapping() if entry.is_mapping else {"text": entry}
            yield replace(entry, value={"id": Node(entry.source, entry.line, name, name, name), **own})
        return
    for entry in node.elements():
        if entry.is_mapping:
            yield entry
        elif entry.text().lower().endswith(_TABLE_SUFFIXES):
            tables.append(path_in(entry))
            yield from _table(entry)
        else:
            if entry.text().lower().endswith(_AUDIO_SUFFIXES):
                logger.warning(
                    "%s: this name of a file is read aloud. To play the file, write {recording: %s}.",
                    entry.where,
                    entry.text(),
                )
            yield replace(entry, value={"text": entry})


@lru_cache
def _like_keys(name: str) -> list[str]:
    return get_close_matches(name.lower(), _KEYS, 1, 0.85)


def _own_columns(node: Node) -> dict[str, str]:
    columns = {}
    for name, value in node.mapping().items():
        if name in (*_KEYS, "item"):
            continue
        # Any other key is a column of the designer's, so a slip would otherwise pass for one.
        if close := _like_keys(name):
            raise value.error(
                f"{name!r} is too like {close[0]!r} for a column of your own. Correct or rename it. "
                f"An item's keys are: {', '.join(_KEYS)}."
            )
        check_column(name, value)
        if name == "options" and value.is_list:
            labels = [one.text() for one in value.elements()]
            if any("|" in label for label in labels):
                raise value.error("a bar parts the options in the manifest, so none may hold one. Reword it.")
            columns[name] = "|".join(labels)
        else:
            columns[name] = "" if value.value is None else value.text()
    for name in (name for name in _SHOWN if columns.get(name)):
        columns[name] = with_columns(
            replace(node[name], value=columns[name], written=columns[name]), columns
        ).text()
    return columns


def _picture(node: Node, name: str) -> Path | None:
    """Designs from before pictures were shown may have a column of this name, and must still build."""
    path = path_in(replace(node, value=name, written=name))
    if path.suffix.lower() not in _PICTURE_SUFFIXES or not os.path.isfile(path):  # noqa: PTH113
        logger.warning(
            "%s: there is no picture %s, so a listening test cannot show it. Name a file that ends in %s, "
            "or give the column another name.",
            node.where,
            path,
            " ".join(_PICTURE_SUFFIXES),
        )
        return None
    if path.stat().st_size > MAX_PICTURE_BYTES:
        raise node.error(f"{path} has over {MAX_PICTURE_BYTES:,} bytes. Make it smaller.")
    return path


def _with_pictures(items: Mapping[str, Item]) -> dict[str, Item]:
    """Each `picture` becomes its path in the folder of stimuli."""
    paths = {item.picture for item in items.values() if item.picture}
    counts = Counter(path.stem for path in paths)
    base = Path(os.path.commonpath([path.absolute().parent for path in paths])) if paths else Path()
    keys = {
        path: path.stem if counts[path.stem] == 1 else path.absolute().relative_to(base).as_posix()
        for path in paths
    }
    stems = slugs(keys.values())
    names = {path: f"pictures/{stems[key]}{path.suffix.lower()}" for path, key in keys.items()}
    return {
        name: replace(item, columns={**item.columns, "picture": names[item.picture]})
        if item.picture
        else item
        for name, item in items.items()
    }


def _items(node: Node, number: int, seed: int) -> Iterator[Item]:
    columns, sources = _own_columns(node), [key for key in SOURCES if key in node]
    if len(sources) > 1 or not (sources or "text" in node):
        found = " and ".join(sources) or "nothing to say"
        raise node.error(f"this item has {found}. Give it exactly one of: text, {', '.join(SOURCES)}.")
    if "textgrid" in node and sources != ["recording"]:
        raise node["textgrid"].error("'textgrid' goes with a 'recording'. Add one.")
    if "id" in node and "item" in node:
        raise node["item"].error("'item' and 'id' both name the item. Keep one.")
    name = next((node[key].text() for key in ("id", "item") if key in node), str(number))
    check_name(name, node)
    source = (*sources, "text")[0]
    picture = _picture(node["picture"], columns["picture"]) if columns.get("picture") else None
    if source != "stream":
        texts = {
            key: with_columns(
                node[key], columns, is_markup=key == "ssml" or node[key].text().startswith("<speak")
            )
            for key in ("text", "ssml")
            if key in node
        }
        if source in ("ipa", "phones") and any(
            f"${one}" in node[source].text().replace("{", "") for one in columns
        ):
            texts[source] = with_columns(node[source], columns)
        node = replace(node, value={**node.mapping(), **texts})
        label = node["text" if "text" in node else source].text()
        if "text" not in node and source in ("ssml", "pho", "recording"):
            label = label_of(label) if source == "ssml" else ""
        yield Item(name, source, node, {"text": label} | columns, picture=picture)
        return
    for part in read_stream(node["stream"], name, seed):
        spoken = replace(node["stream"], value=part.phones, written=part.phones)
        entries = {part.alphabet: spoken, "edits": node.get("edits")}
        own = part.columns | columns | {"kind": part.columns["kind"]}
        yield Item(part.name, part.alphabet, replace(node, value=entries), own, part.even, picture)


def read_items(node: Node, seed: int) -> tuple[dict[str, Item], list[Path]]:
    """The items by name, and the tables that they were read from."""
    tables: list[Path] = []
    entries = list(islice(_entries(node, tables), MAX_STIMULI + 1))
    if not entries:
        raise node.error("'items' is empty. List at least one, or name a CSV file that has some.")
    if len(entries) > MAX_STIMULI:
        raise node.error(_TOO_MANY)
    if sum("stream" in entry for entry in entries) > MAX_STREAMS:
        raise node.error(f"there are over {MAX_STREAMS} streams. Split the design.")
    items: dict[str, Item] = {}
    for number, entry in enumerate(entries, 1):
        for item in _items(entry, number, seed):
            if item.name in items:
                first = items[item.name].node.where
                raise entry.error(
                    f"{item.name!r} is also the id at {first}. Give each item an id of its own."
                )
            items[item.name] = item
            if len(items) > MAX_STIMULI:
                raise entry.error(_TOO_MANY)
    return _with_pictures(items), tables
