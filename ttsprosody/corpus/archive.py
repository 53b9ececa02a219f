"""Reading TextGrids from a ``.tar.xz``. It is unpacked in memory only, so its names lead nowhere."""

import io
import lzma
import tarfile
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import BinaryIO, cast

from ttsprosody.core.errors import CorpusError
from ttsprosody.core.files import read_stream
from ttsprosody.core.limits import MAX_ARCHIVE_BYTES, MAX_ARCHIVE_FILES

_DAMAGE = (OSError, EOFError, ValueError, MemoryError, RecursionError, tarfile.TarError, lzma.LZMAError)


def _is_textgrid(member: tarfile.TarInfo) -> bool:
    # macOS packs a hidden file of attributes beside each file.
    name = PureWindowsPath(member.name).name.lower()
    return member.isfile() and name.endswith(".textgrid") and not name.startswith(".")


class Archive:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            with lzma.open(path) as packed:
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
            return source, read_stream(cast(BinaryIO, self._tar.extractfile(self._members[name])), source)
        except _DAMAGE:
            raise self._damaged() from None
