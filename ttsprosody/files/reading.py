"""Reading users' text files, however they were saved."""

import logging
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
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
_OTHER_CODE_PAGES = {
    "cp1250": r"[a-zó][³¹¿¾][a-zóêæ]|[£¯³][a-zó]{2}|[a-z]Ÿ|œ[cæwlmnp]|[a-z]{3}[³¹](?!\w)|ø[ìí]|ì[a-z]",
    "cp1251 or cp1253": r"[À-ÿ]{5}",
}
"""What Windows-1252 makes of Polish and Czech, and of Cyrillic and Greek."""


def _detect_encoding(data: bytes) -> str:
    import chardet

    data = data.rstrip(b"\x1a")  # DOS's end of file would make a short text seem binary.
    return chardet.detect(data, include_encodings=_ENCODINGS, max_bytes=len(data) + 1)["encoding"] or "utf-8"


def _hint_at_code_page(text: str, source: str) -> None:
    for name, signs in _OTHER_CODE_PAGES.items():
        if found := re.search(signs, text):
            logging.getLogger(__name__).warning(
                "%s was read as Windows-1252, which gives %r. If that is wrong, give --encoding %s.",
                source,
                text[max(found.start() - 8, 0) : found.end() + 8],
                name,
            )
            return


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
    if not encoding and used == "Windows-1252":
        _hint_at_code_page(text, source)
    return text.removeprefix("\ufeff")  # A codec that names its byte order keeps the mark.


def decode_markup(data: bytes, source: str, encoding: str | None = None) -> str:
    """Like `decode_text`, for HTML or XML, which may name its encoding. Valid UTF-8 is believed first."""
    stated = re.search(rb"(?:charset|encoding) ?= ?[\"']?([\w-]+)", data[:_CHECKED_CHARACTERS])
    if encoding or b"\0" in data:
        return decode_text(data, source, encoding)
    if len(data.decode(errors="ignore").encode()) == len(data):
        return decode_text(data, source, "utf-8")
    name = stated[1].decode().lower() if stated else ""
    # Browsers read Latin-1 as Windows-1252, and pages count on that.
    return decode_text(data, source, None if name in ("", "utf-8", "iso-8859-1", "us-ascii") else name)


def read_bytes(stream: BinaryIO, source: str) -> bytes:
    """All of a text file or pipe, which may have no end."""
    blocks, n_bytes = [], 0
    while block := stream.read(_BLOCK_BYTES):
        blocks.append(block)
        if (n_bytes := n_bytes + len(block)) > MAX_TEXT_FILE_BYTES:
            raise InputError(
                f"{source} is larger than {MAX_TEXT_FILE_BYTES // 10**6} MB, the most for a text file. "
                "Check that it is the right one, or cut it up."
            )
    return b"".join(blocks)


def read_stream(stream: BinaryIO, source: str, encoding: str | None = None) -> str:
    """All the text of a file or pipe; see `decode_text`."""
    return decode_text(read_bytes(stream, source), source, encoding)


@contextmanager
def opened(path: PathLike) -> Iterator[BinaryIO]:
    """A user's file, which no output may then replace."""
    try:
        with Path(note_input(path)).open("rb") as file:
            yield file
    except OSError as error:
        raise InputError(
            f"Cannot read {path}: {error.strerror}. Check the path and its permissions."
        ) from None


def read_text(path: PathLike, encoding: str | None = None) -> str:
    """Read a user's text file; see `decode_text`."""
    with opened(path) as file:
        return read_stream(file, str(path), encoding)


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
