"""Finding the recordings, texts and alignments of a corpus folder."""

import os
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ttsprosody.core.errors import CorpusError, InputError
from ttsprosody.core.files import PathLike, decode_text, read_text
from ttsprosody.corpus.labels import Labels, parse_labels
from ttsprosody.corpus.metadata import read_metadata

_AUDIO = (
    ".wav", ".flac", ".aiff", ".aif", ".aifc", ".w64", ".rf64", ".caf", ".au", ".snd", ".sph", ".nist",
    ".ogg", ".oga", ".opus", ".mp3", ".m4a", ".aac", ".wma", ".amr", ".3gp", ".webm", ".mp4",
)  # fmt: skip
"""In order of preference. libsndfile cannot read those from .m4a on, but a user must be told so."""
_COMPANIONS = (".textgrid", ".lab", ".txt")
_TEXTS_FIRST = (".lab", ".txt", ".textgrid")
_COMPANION_FOLDERS = ("textgrids", "textgrid", "labels", "labs", "lab", "txt")
_ARCHIVE = "textgrids-all.tar.xz"
_LAYOUTS = (
    "A corpus is metadata.csv with wavs/, or audio files with .txt, .lab or .TextGrid files beside them."
)


@dataclass(frozen=True)
class Recording:
    """One item of a corpus. It has audio, or an alignment with phones, or both."""

    id: str
    """Unique in its corpus, and safe as the name of a file."""
    text: str
    audio: Path | None = None
    alignment: Labels | None = None
    has_transcript: bool = True
    """False if `text` is the alignment's words strung together, which lack punctuation."""


class Skipped(NamedTuple):
    id: str
    reason: str


@dataclass(frozen=True)
class Corpus:
    path: Path
    recordings: tuple[Recording, ...]
    skipped: tuple[Skipped, ...] = ()


def _key(name: str) -> str:
    """A name as it is compared: letter case, the kind of slash and a known extension do not count."""
    path = PurePosixPath(unicodedata.normalize("NFC", name).casefold().replace("\\", "/"))
    return str(path.with_suffix("") if path.suffix in _AUDIO + _COMPANIONS else path)


def _safe_id(name: str) -> str:
    return re.sub(r'[\x00-\x1f\ud800-\udfff/\\:*?"<>|]', "_", name).lstrip(".") or "_"


def _stem(name: str) -> str:
    path = PurePosixPath(name.replace("\\", "/"))
    return path.stem if path.suffix.lower() in _AUDIO + _COMPANIONS else path.name


def _walk(root: Path) -> Iterator[Path]:
    seen = set()
    for folder, folders, names in os.walk(root, followlinks=True):
        real = os.path.realpath(folder)
        folders[:] = [] if real in seen else sorted(n for n in folders if not n.startswith((".", "__MACOSX")))
        if real not in seen:
            yield from (Path(folder, name) for name in sorted(names) if not name.startswith("."))
        seen.add(real)


def _read_archive(path: Path) -> dict[str, tuple[str, bytes]]:
    import lzma
    import tarfile

    try:
        with tarfile.open(path) as archive:
            return {
                _key(_stem(member.name)): (member.name, file.read())
                for member in archive
                if member.name.lower().endswith(".textgrid")
                and member.isfile()
                and (file := archive.extractfile(member))
            }
    except (OSError, EOFError, tarfile.TarError, lzma.LZMAError):
        raise CorpusError(f"{path} is damaged. Copy or pack it again.") from None


class _Folder:
    """The files of a corpus, by name."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.top: dict[str, Path] = {}
        self.by_stem: dict[str, list[Path]] = defaultdict(list)
        for path in _walk(root):
            if path.suffix.lower() in _AUDIO + _COMPANIONS:
                self.by_stem[_key(path.name)].append(path)
            elif path.parent == root:
                self.top[path.name.lower()] = path
        self.archive = _read_archive(self.top[_ARCHIVE]) if _ARCHIVE in self.top else {}

    def knows(self, name: str) -> bool:
        return _key(_stem(name)) in self.by_stem or _key(_stem(name)) in self.archive

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def _files(self, name: str, suffixes: tuple[str, ...]) -> list[Path]:
        found = self.by_stem.get(_key(_stem(name)), [])
        return [path for suffix in suffixes for path in found if path.suffix.lower() == suffix]

    def audio(self, name: str) -> Path | None:
        found = self._files(name, _AUDIO)
        if len({path.parent for path in found}) > 1:
            exact = [path for path in found if _key(self.name_of(path)) == _key(name)]
            within = [path for path in found if _key(self.name_of(path)) == f"wavs/{_key(name)}"]
            if not within and not exact:
                places = ", ".join(map(self.name_of, found))
                raise CorpusError(f"Several files have this name ({places}). Put the folder in the id.")
            found = within or exact
        return found[0] if found else None

    def companions(self, name: str, audio: Path | None, order: tuple[str, ...]) -> Iterator[tuple[str, str]]:
        """The source and content of each file that may hold the text or the alignment."""
        beside = (audio or self.root / name).parent
        files = [
            path
            for path in self._files(name, order)
            if path.parent == beside
            or (
                path.parent.name.lower() in _COMPANION_FOLDERS
                and path.parent.parent in (self.root, beside.parent, beside)
            )
        ]
        for path in files:
            yield str(path), read_text(path)
        if member := self.archive.get(_key(_stem(name))):
            source = f"{self.top[_ARCHIVE]}: {member[0]}"
            yield source, decode_text(member[1], source)


def _recording(folder: _Folder, id_: str, name: str, text: str, *, alignments: bool) -> Recording:
    audio, labels = folder.audio(name), None
    order = _COMPANIONS if alignments else _TEXTS_FIRST
    for source, content in folder.companions(name, audio, order) if alignments or not text else ():
        is_text = source.lower().endswith(".txt")
        if is_text or (not labels and (labels := parse_labels(content, source)) is None):
            text = text or content.strip()
        if text and (labels or not alignments):
            break
    if audio is None and not (labels and labels.phones):
        raise CorpusError(f"There is no audio file for it, such as wavs/{_stem(name)}.wav.")
    if not text and not (labels and labels.words):
        raise CorpusError(
            f"It has no text. Give it in metadata.csv, or in {_stem(name)}.txt beside the audio."
        )
    alignment = labels if alignments and labels and labels.phones else None
    return Recording(id_, text or (labels.text if labels else ""), audio, alignment, bool(text))


def _listed(folder: _Folder) -> Iterator[tuple[str, str] | Skipped]:
    """The name and text of each item; the text is empty where it has to come from a file."""
    tables = [folder.top[name] for name in ("metadata.csv", "metadata-all.csv") if name in folder.top]
    lines: dict[str, tuple[Path, int]] = {}
    for table in tables:
        for line, name, text in read_metadata(table, folder.knows):
            first_table, first_line = lines.setdefault(_key(name), (table, line))
            if not name or not (text or folder.knows(name)):
                yield Skipped(f"{table.name}, line {line}", "It is not a row of the form id|text.")
            elif (first_table, first_line) == (table, line):
                yield name, text
            elif first_table == table:
                yield Skipped(name, f"Line {line} of {table.name} repeats the id of line {first_line}.")
    if not tables:
        for paths in folder.by_stem.values():
            audio = [path for path in paths if path.suffix.lower() in _AUDIO]
            aligned = [path for path in paths if path.suffix.lower() in (".textgrid", ".lab")]
            for path in {path.parent: path for path in audio or aligned[:1]}.values():
                lines[_key(path.name)] = (path, 0)
                yield folder.name_of(path), ""
    if "metadata-all.csv" not in folder.top:
        for key, (member, content) in sorted(folder.archive.items()):
            # Beside a table, an alignment that it leaves out counts only if it brings its own words.
            if key not in lines and (not tables or b'"words"' in content):
                yield _stem(member), ""


def _items(folder: _Folder, *, alignments: bool) -> Iterator[Recording | Skipped]:
    listed = list(_listed(folder))
    stems = Counter(_key(_safe_id(_stem(item[0]))) for item in listed if not isinstance(item, Skipped))
    taken = set()
    for item in listed:
        if isinstance(item, Skipped):
            yield item
            continue
        name, text = item
        id_ = _safe_id(_stem(name))
        if stems[_key(id_)] > 1:
            id_ = _safe_id(str(PurePosixPath(name.replace("\\", "/")).parent / id_).removeprefix("./"))
        try:
            if _key(id_) in taken:
                raise CorpusError(f"{name} has the same id as an earlier recording. Rename one.")
            taken.add(_key(id_))
            yield _recording(folder, id_, name, text, alignments=alignments)
        except InputError as error:
            yield Skipped(id_, str(error))


def read_corpus(path: PathLike, *, limit: int | None = None, alignments: bool = True) -> Corpus:
    """Read a corpus folder, in the order of its metadata, or else of its file names.

    Parameters
    ----------
    limit
        Stop after this many usable recordings.
    alignments
        If false, the corpus's own alignments serve at most for their words, as text.
    """
    root = Path(path)
    if not root.is_dir():
        raise CorpusError(f"{path} is not a folder. {_LAYOUTS}")
    if limit is not None and limit < 1:
        raise CorpusError(f"The limit is {limit}, but must be at least 1.")
    skipped: list[Skipped] = []

    def usable() -> Iterator[Recording]:
        for item in _items(_Folder(root), alignments=alignments):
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
