"""A corpus folder as recordings, each with its id, text, audio and alignment."""

import logging
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ttsprosody.corpus.read.folder import Archive, Folder, folded, key, parts, stem_key
from ttsprosody.corpus.read.labels import Labels, parse_labels
from ttsprosody.corpus.read.metadata import read_metadata
from ttsprosody.corpus.read.transcript import without_notes
from ttsprosody.errors import CorpusError, InputError
from ttsprosody.files.inputs import note_input
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import MAX_ID_BYTES
from ttsprosody.signal.audio import check_large_audio

_TABLES = ("metadata.csv", "metadata-all.csv")
_LAYOUTS = (
    "A corpus is metadata.csv with wavs/, or audio files with .txt, .lab or .TextGrid files beside them."
)


@dataclass(frozen=True)
class Recording:
    """One item of a corpus. It has audio, or an alignment with phones, or both."""

    id: str
    """Unique in its corpus, and safe as the name of a file."""
    text: str
    """Its transcript, or else the alignment's words strung together."""
    audio: Path | None = None
    alignment: Labels | None = None


class Skipped(NamedTuple):
    """A recording that was left out, and why."""

    id: str
    reason: str


@dataclass(frozen=True)
class Corpus:
    path: Path
    recordings: tuple[Recording, ...]
    skipped: tuple[Skipped, ...] = ()


class _Listed(NamedTuple):
    name: str
    text: str = ""
    """Empty where it has to come from a file."""


def _recording(folder: Folder, id_: str, entry: _Listed, *, alignments: bool) -> Recording:
    name, text = entry
    audio, labels, stem = folder.audio(name), None, parts(name)[-1]
    if audio:
        check_large_audio(note_input(audio))
    companions = folder.companions(name, audio, alignments=alignments) if alignments or not text else ()
    for source, content in companions:
        is_text = source.lower().endswith(".txt")
        if is_text or (not labels and (labels := parse_labels(content, source)) is None):
            text = text or content.strip()
        if text and (labels or not alignments):
            break
    if audio is None and not (labels and labels.phones):
        raise CorpusError(f"There is no audio file for it, such as wavs/{stem}.wav.")
    if not text and not (labels and labels.words):
        raise CorpusError(f"It has no text. Give it in metadata.csv, or in {stem}.txt beside the audio.")
    alignment = labels if alignments and labels and labels.phones else None
    return Recording(id_, without_notes(text) or (labels.text if labels else ""), audio, alignment)


def _rows(folder: Folder, tables: list[Path]) -> Iterator[_Listed | Skipped]:
    """A row of a later table gives way to one of an earlier table."""
    places: dict[str, tuple[Path, int]] = {}
    for table in tables:
        for line, name, text, _ in read_metadata(table, folder.knows, folder.encoding):
            if not name or not (text or folder.knows(name)):
                yield Skipped(f"{table.name}, line {line}", "It is not a row of the form id|text.")
                continue
            first_table, first_line = places.setdefault(key(name), (table, line))
            if (first_table, first_line) == (table, line):
                yield _Listed(name, text)
            elif first_table == table:
                yield Skipped(
                    name,
                    f"Line {line} of {table.name} repeats the id of line {first_line} "
                    "(letter case does not count). Remove or rename one.",
                )


def _lacks_words(archive: Archive, member: str) -> bool:
    with suppress(InputError):  # Reading it as a recording reports the damage.
        return '"words"' not in archive.read(member)[1]
    return False


def _entries(folder: Folder) -> list[_Listed | Skipped]:
    tables = [folder.top[name] for name in _TABLES if name in folder.top]
    entries = list(_rows(folder, tables) if tables else map(_Listed, folder.names()))
    if folder.archive and _TABLES[-1] not in folder.top:
        listed = {stem_key(entry.name) for entry in entries if isinstance(entry, _Listed)}
        for member in sorted(folder.archive.names, key=stem_key):
            # Beside a table, an alignment that it leaves out counts only if it brings its own words.
            if stem_key(member) not in listed and not (tables and _lacks_words(folder.archive, member)):
                entries.append(_Listed(member))
    return entries


def _safe_id(*names: str) -> str:
    return re.sub(r'[\x00-\x1f\ud800-\udfff:*?"<>|]', "_", "_".join(names)).lstrip(".") or "_"


def _items(folder: Folder, *, alignments: bool) -> Iterator[Recording | Skipped]:
    """An id is the stem of the name, with its folders where several names have that stem."""
    entries = _entries(folder)
    stems = Counter(folded(_safe_id(parts(one.name)[-1])) for one in entries if isinstance(one, _Listed))
    taken = set()
    for entry in entries:
        if isinstance(entry, Skipped):
            yield entry
            continue
        id_ = _safe_id(parts(entry.name)[-1])
        if stems[folded(id_)] > 1:
            id_ = _safe_id(*parts(entry.name))
        try:
            if len(id_.encode()) > MAX_ID_BYTES:
                raise CorpusError(f"Its id is over {MAX_ID_BYTES} bytes long. Give it a shorter name.")
            if folded(id_) in taken:
                raise CorpusError(
                    f"{entry.name} has the id of an earlier recording (letter case does not count). "
                    "Rename one."
                )
            recording = _recording(folder, id_, entry, alignments=alignments)
            taken.add(folded(id_))
            yield recording
        except InputError as error:
            yield Skipped(id_, str(error))


def read_corpus(
    path: PathLike, *, limit: int | None = None, alignments: bool = True, encoding: str | None = None
) -> Corpus:
    """Read a corpus folder, in the order of its metadata, or else of its file names.

    Parameters
    ----------
    limit
        Stop after this many usable recordings.
    alignments
        If false, the corpus's own alignments serve at most for their words, as text.
    encoding
        That of every text file, if it is not UTF-8, UTF-16 or Windows-1252.
    """
    root = Path(path)
    if not root.is_dir():
        raise CorpusError(f"{path} is not a folder. {_LAYOUTS}")
    if limit is not None and limit < 1:
        raise CorpusError(f"The limit is {limit}, but must be at least 1.")
    skipped: list[Skipped] = []

    def usable() -> Iterator[Recording]:
        for item in _items(Folder(root, encoding), alignments=alignments):
            if isinstance(item, Skipped):
                skipped.append(item)
            else:
                yield item

    recordings = tuple(islice(usable(), limit))
    if not recordings:
        raise nothing_usable(root, skipped)
    return Corpus(root, recordings, tuple(skipped))


def nothing_usable(path: Path, skipped: list[Skipped]) -> CorpusError:
    """The error for a corpus of which nothing is left, with the first reasons."""
    if not skipped:
        return CorpusError(f"{path} holds no recordings. {_LAYOUTS}")
    reasons = [f"  {id_}: {reason}" for id_, reason in skipped[:20]]
    more = [f"  and {len(skipped) - 20} more"] if len(skipped) > 20 else []
    return CorpusError("\n".join([f"No recording in {path} can be used:", *reasons, *more]))


def warn_of_skipped(skipped: Iterable[Skipped]) -> None:
    for id_, reason in skipped:
        logging.getLogger(__name__).warning("skipped %s: %s", id_, reason)
