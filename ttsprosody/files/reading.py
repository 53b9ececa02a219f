"""Reading users' text files, however they were saved."""

import os
import re
from pathlib import Path
from typing import BinaryIO

from ttsprosody.errors import InputError
from ttsprosody.files.inputs import note_input
from ttsprosody.limits import MAX_LINE_CHARACTERS, MAX_LINES, MAX_TEXT_FILE_BYTES

PathLike = str | os.PathLike[str]

_ENCODINGS = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
"""A detector that may choose any reads "El niño" as "El nińo"."""
_CHECKED_CHARACTERS = 4096
_BLOCK_BYTES = 1 << 20
_TEXT_CONTROLS = "\t\n\v\f\r\x1a\x1b"
_MISREAD_UTF8 = "[ÂÃ][\xa0-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]|â[€‚ƒ„][^\0-\x7f]"
"""What Windows-1252 makes of the accents and punctuation of UTF-8."""


def _detect_encoding(data: bytes) -> str:
    import chardet

    data = data.rstrip(b"\x1a")  # DOS's end of file would make a short text seem binary.
    return chardet.detect(data, include_encodings=_ENCODINGS, max_bytes=len(data) + 1)["encoding"] or "utf-8"


def decode_text(data: bytes, source: str, encoding: str | None = None) -> str:
    """Decode UTF-8, UTF-16 or Windows-1252, or what `encoding` names. Line ends are kept."""
    if data.startswith(b"ooBinaryFile"):
        raise InputError(f"{source} is not a text file, but binary. In Praat, choose 'Save as text file'.")
    used, bad_line = encoding or _detect_encoding(data), 0
    try:
        text = data.decode(used)
    except UnicodeDecodeError as error:
        text, bad_line = data.decode(used, "replace"), data.count(b"\n", 0, error.start) + 1
    except (LookupError, ValueError):
        raise InputError(f"Unknown encoding {encoding!r}. Give a name such as cp1250 or mac-roman.") from None
    head = text[:_CHECKED_CHARACTERS]
    if sum(char < " " and char not in _TEXT_CONTROLS for char in head) > len(head) / 50:
        raise InputError(f"{source} is not a text file. Save it as plain text in UTF-8.")
    if not encoding and used == "Windows-1252" and re.search(_MISREAD_UTF8, text):
        bad_line = data.decode(errors="replace").partition("\ufffd")[0].count("\n") + 1
    if bad_line:
        raise InputError(
            f"{source}, line {bad_line}: a character is cut short, or is not in {encoding or 'UTF-8'} like "
            "the rest. Save the file as UTF-8. For a text, a corpus or answers, --encoding can name another."
        )
    return text.removeprefix("\ufeff")  # A codec that names its byte order keeps the mark.


def read_stream(stream: BinaryIO, source: str, encoding: str | None = None) -> str:
    """All the text of a file or pipe, which may have no end; see `decode_text`."""
    blocks, n_bytes = [], 0
    while block := stream.read(_BLOCK_BYTES):
        blocks.append(block)
        if (n_bytes := n_bytes + len(block)) > MAX_TEXT_FILE_BYTES:
            raise InputError(
                f"{source} is larger than {MAX_TEXT_FILE_BYTES // 10**6} MB, the most for a text file. "
                "Check that it is the right one, or cut it up."
            )
    return decode_text(b"".join(blocks), source, encoding)


def read_text(path: PathLike, encoding: str | None = None) -> str:
    """Read a user's text file; see `decode_text`."""
    try:
        with Path(note_input(path)).open("rb") as file:
            return read_stream(file, str(path), encoding)
    except OSError as error:
        raise InputError(
            f"Cannot read {path}: {error.strerror}. Check the path and its permissions."
        ) from None


def split_lines(text: str, source: object) -> list[str]:
    """The lines of a table or list, whatever ends them."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > MAX_LINES:
        raise InputError(f"{source} has over {MAX_LINES:,} lines, which is the most. Cut it up.")
    lines = text.split("\n")
    if len(longest := max(lines, key=len)) > MAX_LINE_CHARACTERS:
        raise InputError(
            f"{source}, line {lines.index(longest) + 1}: it has over {MAX_LINE_CHARACTERS:,} characters, "
            "which is the most. Check that the file has a line for each row or item."
        )
    return lines


def file_digest(path: Path) -> bytes:
    """The SHA-256 of a file's content."""
    import hashlib

    digest = hashlib.sha256()
    with note_input(path).open("rb") as file:
        while block := file.read(_BLOCK_BYTES):
            digest.update(block)
    return digest.digest()


def check_format_version(found: object, supported: int, source: object) -> None:
    """Refuse a stored format that has no version, or one that only a later release can read."""
    if not isinstance(found, int) or found < 1:
        raise InputError(f"{source} has no valid format version. Restore it from a copy, or make it again.")
    if found > supported:
        raise InputError(
            f"{source} has format version {found}, but this release reads up to {supported}. "
            "Upgrade ttsprosody."
        )
