"""Finding the files of a corpus by name. A name is only ever looked up, never opened as a path."""

import io
import lzma
import os
import tarfile
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import BinaryIO, cast

from ttsprosody.errors import CorpusError
from ttsprosody.files.inputs import note_input
from ttsprosody.files.reading import read_stream, read_text
from ttsprosody.limits import MAX_ARCHIVE_BYTES, MAX_ARCHIVE_FILES

_AUDIO = (
    ".wav", ".flac", ".aiff", ".aif", ".aifc", ".w64", ".rf64", ".caf", ".au", ".snd", ".sph", ".nist",
    ".ogg", ".oga", ".opus", ".mp3", ".m4a", ".aac", ".wma", ".amr", ".3gp", ".webm", ".mp4",
    ".m4b", ".weba", ".mka",
)  # fmt: skip
"""In order of preference. Those from .m4a on need ffmpeg."""
_ALIGNMENTS_FIRST = (".textgrid", ".lab", ".txt")
_TEXTS_FIRST = (".lab", ".txt", ".textgrid")
_SUFFIXES = _AUDIO + _TEXTS_FIRST
_COMPANION_FOLDERS = ("textgrids", "textgrid", "labels", "labs", "lab", "txt")
_ARCHIVE = "textgrids-all.tar.xz"


def folded(name: str) -> str:
    """A name as the disks of Windows and macOS compare it."""
    return unicodedata.normalize("NFC", unicodedata.normalize("NFD", name).casefold())


def parts(name: str) -> list[str]:
    r"""The folders and the stem in a name, whatever its kind of slash.

    Examples
    --------
    >>> parts(r".\anna\take.2.WAV")
    ['anna', 'take.2']
    """
    *folders, last = [part for part in name.replace("\\", "/").split("/") if part not in ("", ".")] or [""]
    stem, dot, suffix = last.rpartition(".")
    return [*folders, stem if stem and dot + suffix.lower() in _SUFFIXES else last]


def key(name: str) -> str:
    """What the names of one item share, where they give the same folders."""
    return folded("/".join(parts(name)))


def stem_key(name: str) -> str:
    return folded(parts(name)[-1])


def _walk(root: Path) -> Iterator[Path]:
    seen = set()
    for folder, folders, names in os.walk(root, followlinks=True):
        real = os.path.realpath(folder)
        folders[:] = [] if real in seen else sorted(n for n in folders if not n.startswith((".", "__MACOSX")))
        if real not in seen:
            yield from (Path(folder, name) for name in sorted(names) if not name.startswith("."))
        seen.add(real)


def _with_suffix(paths: list[Path], suffixes: tuple[str, ...]) -> list[Path]:
    return [path for suffix in suffixes for path in paths if path.suffix.lower() == suffix]


class Folder:
    def __init__(self, root: Path, encoding: str | None = None) -> None:
        self._root, self.encoding = root, encoding
        self.top: dict[str, Path] = {}
        """The other files in the root, by their names in lower case."""
        self._files: dict[str, list[Path]] = defaultdict(list)
        for path in _walk(root):
            if path.suffix.lower() in _SUFFIXES:
                self._files[stem_key(path.name)].append(path)
            elif path.parent == root:
                self.top[path.name.lower()] = path
        self.archive = Archive(self.top[_ARCHIVE], encoding) if _ARCHIVE in self.top else None
        self._archived: dict[str, list[str]] = defaultdict(list)
        for member in self.archive.names if self.archive else ():
            self._archived[stem_key(member)].append(member)

    def knows(self, name: str) -> bool:
        return stem_key(name) in self._files or stem_key(name) in self._archived

    def _name_of(self, path: Path) -> str:
        return path.relative_to(self._root).as_posix()

    def names(self) -> Iterator[str]:
        """One for each recording outside the archive: that of its audio, or else of its alignment."""
        for paths in self._files.values():
            audio = [path for path in paths if path.suffix.lower() in _AUDIO]
            found = audio or _with_suffix(paths, (".textgrid",)) or _with_suffix(paths, (".lab",))
            yield from map(self._name_of, {(path.parent, path.stem): path for path in found}.values())

    def _named(self, name: str, suffixes: tuple[str, ...]) -> list[Path]:
        found = self._files.get(stem_key(name), [])
        # Letter case counts only where it alone tells two files apart.
        if len({(p.parent, p.stem, p.suffix) for p in found}) > len({(p.parent, p.suffix) for p in found}):
            found = [path for path in found if parts(path.name)[-1] == parts(name)[-1]]
        return _with_suffix(found, suffixes)

    def audio(self, name: str) -> Path | None:
        found = self._named(name, _AUDIO)
        if len({path.parent for path in found}) > 1:
            places = {self._name_of(path): path for path in found}
            for wanted in (key(f"wavs/{name}"), key(name)):
                if meant := [path for place, path in places.items() if key(place) == wanted]:
                    return meant[0]
            raise _ambiguous(list(places))
        return found[0] if found else None

    def companions(self, name: str, audio: Path | None, *, alignments: bool) -> Iterator[tuple[str, str]]:
        """The source and content of each file that may hold the text or the alignment, the best first."""
        beside = (audio or self._root.joinpath(*parts(name)[:-1], "_")).parent
        for path in self._named(name, _ALIGNMENTS_FIRST if alignments else _TEXTS_FIRST):
            is_in_own_folder = path.parent.name.lower() in _COMPANION_FOLDERS
            is_near = path.parent.parent in (self._root, beside.parent, beside)
            if path.parent == beside or (is_in_own_folder and is_near):
                yield str(path), read_text(path, self.encoding)
        if self.archive and (members := self._archived.get(stem_key(name))):
            meant = [one for one in members if f"/{key(one)}".endswith(f"/{key(name)}")] or members
            if len(meant) > 1 and name not in meant:
                raise _ambiguous(meant)
            yield self.archive.read(name if name in meant else meant[0])


def _ambiguous(places: list[str]) -> CorpusError:
    return CorpusError(f"Several files have this name ({', '.join(places[:5])}). Put the folder in the id.")


_DAMAGE = (OSError, EOFError, ValueError, MemoryError, RecursionError, tarfile.TarError, lzma.LZMAError)


def _is_textgrid(member: tarfile.TarInfo) -> bool:
    # macOS packs a hidden file of attributes beside each file.
    name = PureWindowsPath(member.name).name.lower()
    return member.isfile() and name.endswith(".textgrid") and not name.startswith(".")


class Archive:
    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.path, self._encoding = path, encoding
        try:
            with lzma.open(note_input(path)) as packed:
                content = packed.read(MAX_ARCHIVE_BYTES + 1)
            if len(content) > MAX_ARCHIVE_BYTES:
                raise self._too_large(f"{MAX_ARCHIVE_BYTES // 10**6} MB")
            self._tar = tarfile.TarFile(fileobj=io.BytesIO(content))
            members = list(islice(self._tar, MAX_ARCHIVE_FILES + 1))
        except _DAMAGE:
            raise self._damaged() from None
        if len(members) > MAX_ARCHIVE_FILES:
            raise self._too_large(f"{MAX_ARCHIVE_FILES:,} files")
        self._members = {member.name: member for member in members if _is_textgrid(member)}

    def _too_large(self, limit: str) -> CorpusError:
        return CorpusError(
            f"{self.path} holds more than {limit}. Unpack it into textgrids/, and move it out of the corpus."
        )

    def _damaged(self) -> CorpusError:
        return CorpusError(f"{self.path} is damaged. Copy it again, or pack it anew with: tar -cJf")

    @property
    def names(self) -> list[str]:
        return list(self._members)

    def read(self, name: str) -> tuple[str, str]:
        """How to name a member in a message, and its text."""
        source = f"{self.path}: {name}"
        try:
            return source, read_stream(
                cast(BinaryIO, self._tar.extractfile(self._members[name])), source, self._encoding
            )
        except _DAMAGE:
            raise self._damaged() from None
