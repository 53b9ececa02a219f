"""Telling a document's format, and reading its text and its outline."""

import io
import re
from pathlib import Path
from typing import TYPE_CHECKING

from ttsprosody.errors import InputError, TextError, unknown_choice
from ttsprosody.files.reading import PathLike, decode_markup, decode_text, opened, read_bytes
from ttsprosody.text.documents.document import check_string, opens_ssml, stated_language

if TYPE_CHECKING:
    from typing import BinaryIO

    from ttsprosody.text.documents.outline import Outline
    from ttsprosody.text.documents.readers.epub import BookPart

TEXT_FORMATS = ("text", "markdown", "html", "epub", "srt", "vtt", "ssml")
_EXTENSIONS = {
    "md": "markdown",
    "xhtml": "html",
    "htm": "html",
    "webvtt": "vtt",
    "plain": "text",
    "txt": "text",
}
_PROLOGUE = r"(?:<\?xml[^>]*>\s*|<!--(?:(?!-->).)*-->\s*)*"
_SIGNATURES = {
    "html": rf"(?is){_PROLOGUE}<(?:!doctype\s+html|html[\s>])",
    "vtt": r"WEBVTT[^\n]*\n",
    "srt": r"\d+\s*\n\d+:\d\d:\d\d[,.]\d+ *--> *\d",
}
_UNREADABLE = {
    "an RTF file": rb"\s*\{\\rtf",
    "a web page in MHTML": rb"From: <Saved by \w+>",
    "a SubStation file": rb"(?:\xef\xbb\xbf)?\[Script Info\]\r?\n",
    "a PDF file": rb"\s*%PDF-\d",
    "a Word file": rb"\xd0\xcf\x11\xe0",
    "a Kindle book": rb"(?s).{60}BOOKMOBI",
}
_HEAD_CHARACTERS = 4000


def _refuse_unreadable(head: bytes, source: str) -> None:
    for name, signature in _UNREADABLE.items():
        if re.match(signature, head):
            instead = "SRT" if "SubStation" in name else "EPUB, HTML or text"
            raise TextError(f"{source} is {name}, which cannot be read. Save it as {instead}.")


def _format_named(name: str) -> str:
    short = str(name).lower().lstrip(".")
    if (found := _EXTENSIONS.get(short, short)) not in TEXT_FORMATS:
        raise InputError(unknown_choice("format", name, TEXT_FORMATS))
    return found


def _format_shown(text: str) -> str | None:
    """The format that a text's start gives away."""
    head = text[:_HEAD_CHARACTERS].lstrip("\ufeff").lstrip()
    _refuse_unreadable(head[:100].encode(errors="replace"), "The text")
    return next((name for name, signature in _SIGNATURES.items() if re.match(signature, head)), None)


def _declared(text: str, text_format: str) -> dict[str, str]:
    """The title, author and language that a document states at its top."""
    from html import unescape

    patterns = {
        "name": r"(?is)<title[^>]*>([^<]*)<",
        "author": r"(?is)<meta(?=[^<>]*\bname=.?(?:dc.creator|author)\b)[^<>]*\bcontent=\"([^\"]*)",
        "lang": r"(?is)<html[^>]*?\blang=[\"']?([\w-]+)",
    }
    if text_format == "markdown":
        from ttsprosody.text.documents.readers.markdown import FRONT_MATTER

        text = front[1] if (front := FRONT_MATTER.match(text)) else ""
        patterns = {
            key: rf"(?m)^{key.replace('name', 'title')} ?[:=] *[\"']?(.*?)[\"']?\s*$" for key in patterns
        }
    elif text_format == "vtt":
        patterns = {"lang": r"\A\W*WEBVTT.*\n(?:\w.*\n)*?Language: *([\w-]+)"}
    found = {key: re.search(source, text[: 10 * _HEAD_CHARACTERS]) for key, source in patterns.items()}
    return {key: " ".join(unescape(one[1]).split()) for key, one in found.items() if one}


class FormattedText(str):
    """A string that knows its format. Give it wherever a text is taken; words' spans index it.

    Parameters
    ----------
    text_format
        ``markdown``, ``html``, ``srt``, ``vtt``, ``ssml`` or ``text``. An EPUB comes from `load`.
    read_code
        Read blocks of code, instead of announcing them.

    Attributes
    ----------
    name, author, lang
        The title, author and language that the document states, or else empty.
        Set `lang` if the document states the wrong one.

    Examples
    --------
    >>> from ttsprosody import label
    >>> label(FormattedText("<h1>V</h1><p>Hi<script>x()</script>.</p>", "html")).words.text.tolist()
    ['five', 'Hi']
    """

    text_format: str
    read_code: bool
    name = author = lang = _stated_lang = ""
    _parts: "tuple[BookPart, ...]" = ()

    def __new__(cls, text: str, text_format: str = "text", *, read_code: bool = False) -> "FormattedText":
        check_string(text)
        made = super().__new__(cls, text)
        made.text_format, made.read_code = _format_named(text_format), read_code
        if made.text_format in ("html", "markdown", "vtt"):
            vars(made).update(_declared(text, made.text_format))
        made.lang = made._stated_lang = stated_language(made.lang)
        return made

    @classmethod
    def load(
        cls,
        path: PathLike,
        text_format: str | None = None,
        *,
        read_code: bool = False,
        encoding: str | None = None,
    ) -> "FormattedText":
        """Read a file in the format of its extension, or else in the one that its start shows."""
        with opened(path) as file:
            return read_formatted(file, str(path), text_format, read_code=read_code, encoding=encoding)


def formatted(text: str, text_format: str | None, *, read_code: bool) -> FormattedText:
    """A text in the format that was named, or else in the one that it shows."""
    shown = text_format or ("ssml" if opens_ssml(text) else _format_shown(text)) or "text"
    if _format_named(shown) == "epub":
        raise InputError("An EPUB is a file, not a text. Give it with -f FILE.")
    return FormattedText(text, shown, read_code=read_code)


def read_formatted(
    file: "BinaryIO", source: str, text_format: str | None, *, read_code: bool, encoding: str | None
) -> FormattedText:
    """`FormattedText.load` for a file or pipe that is open."""
    extension = Path(source).suffix[1:].lower()
    if not text_format and _EXTENSIONS.get(extension, extension) in TEXT_FORMATS[1:]:
        text_format = extension
    text_format = text_format and _format_named(text_format)
    file = file if file.seekable() else io.BytesIO(read_bytes(file, source))
    start, head = file.tell(), file.read(100)
    file.seek(start)
    _refuse_unreadable(head, source)
    if text_format == "epub" or head.startswith(b"PK\3\4"):
        from ttsprosody.text.documents.readers.epub import read_book

        book = read_book(file, source, encoding)
        text = FormattedText(book.text, "epub", read_code=read_code)
        text.name, text.author, text._parts = book.title, book.author, book.parts
        text.lang = text._stated_lang = stated_language(book.lang)
        return text
    decode = decode_markup if text_format == "html" else decode_text
    return formatted(decode(read_bytes(file, source), source, encoding), text_format, read_code=read_code)


def read_outline(text: str, lang: str) -> "Outline":
    """The structure of any text but SSML, for a speaker of `lang`."""
    from ttsprosody.text.documents.light_markup import find_stretches, gutenberg_body
    from ttsprosody.text.documents.outline import Outline

    is_named = isinstance(text, FormattedText)
    if not isinstance(text, FormattedText):
        text = FormattedText(text, _format_shown(text) or "text")
    outline, (start, end) = Outline(lang, reads_code=text.read_code), gutenberg_body(text)
    if end - start < len(text):
        outline.left_out["Project Gutenberg's header and licence"] = 1
    if text.text_format != "text":
        from ttsprosody.text.documents.readers import read_markup
        from ttsprosody.text.documents.readers.html import HtmlReader

        reader = HtmlReader(text, outline, (start, end), text.lang, text._stated_lang)
        read_markup(reader, text.text_format, text._parts)
        # A few characters of a plain string must not make hours of silence, as a server may be sent any.
        for block in outline.blocks if not is_named and text.text_format != "html" else ():
            block.opening = None
        return outline
    for stretch in find_stretches([text[start:end]], lang):
        outline.add_stretch(stretch._replace(start=start + stretch.start))
    outline.finish()
    return outline
