"""Reading users' text files however they were saved, and writing files whole or not at all."""

import codecs
import os
import re
from pathlib import Path
from typing import BinaryIO

from ttsprosody.errors import InputError
from ttsprosody.limits import MAX_LINE_CHARACTERS, MAX_LINES, MAX_TEXT_FILE_BYTES

PathLike = str | os.PathLike[str]

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SNIFFED_BYTES = 4096
_BLOCK_BYTES = 1 << 20
_SURELY_UTF8 = rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]"
"""Accents and punctuation, which in Windows-1252 would be such pairs as "Ã¶"."""
_TEXT_CONTROLS = "\t\n\v\f\r\x1a\x1b"


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:_SNIFFED_BYTES]
    even_zeros, odd_zeros = head[0::2].count(0), head[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(head) / 4:  # Latin letters in UTF-16 have a zero in every other byte.
        return ("utf-16-le" if odd_zeros > even_zeros else "utf-16-be",)
    return ("utf-8", "cp1252")


def decode_text(data: bytes, source: str) -> str:
    """Decode UTF-8, UTF-16 or Windows-1252, and refuse what is not text. Line ends are kept."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and re.search(_SURELY_UTF8, data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(
                    f"{source}, line {line}: a character is cut short, or is not in UTF-8 like the rest. "
                    "Type it again, and save the file as UTF-8."
                ) from None
            continue
        head = text[:_SNIFFED_BYTES]
        n_controls = sum(char < " " and char not in _TEXT_CONTROLS for char in head)
        if n_controls <= len(head) / 50:
            return text
    raise InputError(
        f"{source} is not a text file, or is in an encoding that cannot be recognised. "
        "Save it as plain text in UTF-8."
    )


def read_stream(stream: BinaryIO, source: str) -> str:
    """All the text of a file or pipe, which may have no end; see `decode_text`."""
    blocks, n_bytes = [], 0
    while block := stream.read(_BLOCK_BYTES):
        blocks.append(block)
        if (n_bytes := n_bytes + len(block)) > MAX_TEXT_FILE_BYTES:
            raise InputError(
                f"{source} is larger than {MAX_TEXT_FILE_BYTES // 10**6} MB, the most for a text file. "
                "Check that it is the right one, or cut it up."
            )
    return decode_text(b"".join(blocks), source)


def read_text(path: PathLike) -> str:
    """Read a user's text file; see `decode_text`."""
    try:
        with Path(path).open("rb") as file:
            return read_stream(file, str(path))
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
    with path.open("rb") as file:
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
