"""An EPUB's chapters in reading order, with its table of contents.

zipfile and ElementTree do the parsing. EbookLib would unpack a whole book, pictures and all, before any
limit could be checked.
"""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from ttsprosody.errors import InputError, TextError
from ttsprosody.files.reading import decode_markup
from ttsprosody.limits import MAX_BOOK_BYTES, MAX_BOOK_PARTS

_CURE = "Get the book again, or convert it anew."
_CONTENTS_DEPTH = 2
"""Parts and their chapters. Deeper entries are only headings."""


class BookPart(NamedTuple):
    """One file of a book."""

    name: str
    span: tuple[int, int]
    chapters: dict[str, str]
    """Titles by the id at which each starts; the empty id is the file's start."""


class Book(NamedTuple):
    text: str
    """The files of its text, end to end."""
    parts: tuple[BookPart, ...]
    title: str
    author: str
    lang: str


def _words(element: ElementTree.Element | None) -> str:
    return "" if element is None else " ".join("".join(element.itertext()).split())


def _beside(name: str, link: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(link))) if link else name


class _Archive:
    def __init__(self, archive: zipfile.ZipFile, encoding: str | None) -> None:
        self._archive, self._encoding, self._bytes_left = archive, encoding, MAX_BOOK_BYTES
        self.names = {name.lower(): name for name in archive.namelist()}

    def text(self, name: str) -> str:
        if name.lower() not in self.names:
            raise TextError(f"Its part {name} is missing. {_CURE}")
        entry = self._archive.NameToInfo.get(name) or self._archive.getinfo(self.names[name.lower()])
        # The standard allows no other, and zipfile unpacks the others without regard to the limit.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise TextError(f"Its part {name} is not packed with Deflate, as an EPUB must be. {_CURE}")
        try:
            with self._archive.open(entry) as file:
                data = file.read(self._bytes_left + 1)
        except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
            raise TextError(f"Its part {name} is damaged. {_CURE}") from None
        self._bytes_left -= len(data)
        if self._bytes_left < 0:
            raise TextError(f"Its text is over {MAX_BOOK_BYTES // 10**6} MB once unpacked. Split the book.")
        return decode_markup(data, f"Its part {name}", self._encoding)

    def xml(self, name: str) -> ElementTree.Element:
        from html.entities import entitydefs

        if "<!ENTITY" in (text := self.text(name)):
            raise TextError(f"Its part {name} declares entities, which are not read. {_CURE}")
        for entity in set(entitydefs) - {"amp", "lt", "gt", "quot"} if "&" in text else ():
            text = text.replace(f"&{entity};", entitydefs[entity])
        try:
            return ElementTree.fromstring(text.lstrip())
        except ElementTree.ParseError as error:
            raise TextError(f"Its part {name} is damaged: {error}. {_CURE}") from None


def _entries(parent: ElementTree.Element, depth: int) -> Iterator[tuple[str, str]]:
    """Links and titles, from the ``navMap`` of EPUB 2 or the ``nav`` of EPUB 3."""
    for entry in parent.findall("{*}navPoint") + parent.findall("{*}ol/{*}li") if depth else ():
        if (content := entry.find("{*}content")) is not None:
            yield content.get("src", ""), _words(entry.find("{*}navLabel"))
        elif (link := entry.find("{*}a")) is not None:
            yield link.get("href", ""), _words(link)
        yield from _entries(entry, depth - 1)


def _contents(archive: _Archive, name: str) -> dict[str, dict[str, str]]:
    root, found = archive.xml(name), dict[str, dict[str, str]]()
    lists = root.findall(".//{*}navMap") + root.findall(".//{*}nav")
    lists.sort(key=lambda one: not any("toc" in value for value in one.attrib.values()))
    for link, title in _entries(lists[0], _CONTENTS_DEPTH) if lists else ():
        file, _, anchor = link.partition("#")
        found.setdefault(_beside(name, file).lower(), {}).setdefault(unquote(anchor), title)
    return found


def _locked(archive: _Archive) -> set[str]:
    if "meta-inf/encryption.xml" not in archive.names:
        return set()
    references = archive.xml("META-INF/encryption.xml").iterfind(".//{*}CipherReference")
    return {unquote(one.get("URI", "")) for one in references}


def _read(archive: _Archive) -> Book:
    root = archive.xml("META-INF/container.xml").find(".//{*}rootfile")
    if root is None or not (package_name := root.get("full-path")):
        raise TextError(f"Its part META-INF/container.xml names no package. {_CURE}")
    package, locked = archive.xml(package_name), _locked(archive)
    items = {item.get("id"): item for item in package.iterfind(".//{*}item")}
    paths = {key: _beside(package_name, item.get("href", "")) for key, item in items.items()}
    spine = [one.get("idref") for one in package.iterfind(".//{*}itemref")]
    if not 0 < len(spine) <= MAX_BOOK_PARTS:
        raise TextError(f"Its part {package_name} must list 1 to {MAX_BOOK_PARTS:,} files to read. {_CURE}")
    if not locked.isdisjoint(paths.get(key) for key in spine):
        raise TextError("It is locked against copying (DRM). Use a copy without that.")
    tables = [key for key, item in items.items() if "nav" in item.get("properties", "").split()]
    tables += [key for key, item in items.items() if "dtbncx" in item.get("media-type", "")]
    contents = _contents(archive, paths[tables[0]]) if tables else {}
    if len(spine) > 1 and sum(map(len, contents.values())) < 2:
        contents = {}  # Converters write a lone "Start" where they find no chapters.
    texts, parts, start = [], [], 0
    for key in spine:
        if key not in items:
            raise TextError(f"Its part {package_name} lists {key!r}, but no file for it. {_CURE}")
        if not items[key].get("media-type", "").startswith("image/"):
            texts.append(archive.text(paths[key]) + "\n")
            chapters = contents.get(paths[key].lower(), {}) if contents else {"": ""}
            # An entry whose id is not there stands for the file's start.
            chapters = {one * (one in texts[-1]): title for one, title in reversed(chapters.items())}
            parts.append(BookPart(paths[key], (start, start := start + len(texts[-1])), chapters))
    authors = ", ".join(filter(None, map(_words, package.iterfind(".//{*}creator"))))
    title, lang = (_words(package.find(f".//{{*}}{name}")) for name in ("title", "language"))
    return Book("".join(texts), tuple(parts), title, authors, lang)


def read_book(file: BinaryIO, source: str, encoding: str | None) -> Book:
    try:
        with zipfile.ZipFile(file) as archive:
            for name, kind in (("word/document.xml", "a Word"), ("content.xml", "an OpenDocument")):
                if name in archive.NameToInfo and "META-INF/container.xml" not in archive.NameToInfo:
                    raise TextError(
                        f"It is {kind} file, which cannot be read. Save it as EPUB, HTML or text."
                    )
            return _read(_Archive(archive, encoding))
    except (zipfile.BadZipFile, NotImplementedError, UnicodeDecodeError):
        raise TextError(f"{source} is no whole EPUB, as it cannot be unpacked. {_CURE}") from None
    except InputError as error:
        raise TextError(f"{source}: {error}") from None
