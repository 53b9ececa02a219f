"""From a file or stream to passages of plain text, with its markup listed beside them."""

import re
from collections.abc import Iterable
from itertools import chain

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_TEXT_CHARACTERS
from ttsprosody.text.documents.document import Document, Passage, check_string, format_of, opens_ssml
from ttsprosody.text.documents.plain import cut_blocks, cut_outline

_MAY_HAVE_MARKUP = r"[\n\r<$\\\[{【`~#*|%\ue200]|[.?!\"”’)]\d"


def read_document(text: str, *, ssml: bool | None = None, lang: str | None = None) -> Document:
    """Take the markup out of a text. With `ssml` None, a text that opens with ``<speak`` is SSML.

    Given its language, it may also be a `FormattedText` or have light markup, and a long one is cut up.
    """
    check_string(text)
    if len(text) > MAX_TEXT_CHARACTERS:
        raise TextError(f"The text has over {MAX_TEXT_CHARACTERS:,} characters. Speak it in parts.")
    named = format_of(text)
    if ssml or named == "ssml" or (ssml is None and not named and opens_ssml(text)):
        from ttsprosody.text.documents.ssml import parse_ssml

        return parse_ssml(text)
    if lang and (named or re.search(_MAY_HAVE_MARKUP, text)):
        from ttsprosody.text.documents.formats import read_outline

        outline = read_outline(text, lang)
        outline.report()
        return Document(text, cut_outline(outline), has_structure=True)
    return Document(text, cut_blocks(text, lang) if lang else [Passage(text)])


_OPENINGS = ("<speak", "<?xml", "<!doctype", "<html", "{\\rtf")


def _checked(piece: object) -> str:
    if not isinstance(piece, str):
        raise TextError(f"A piece of the text is {type(piece).__name__}, not a string. Decode it first.")
    return piece


def read_pieces(pieces: Iterable[str], ssml: bool | None, lang: str) -> Document:
    """The document of a text that arrives in pieces. Markup cannot be read in part, so it is waited for."""
    from ttsprosody.text.documents.arriving import arriving

    rest, head, opening = map(_checked, pieces), "", ""
    for piece in rest if ssml is None else ():
        head += piece
        opening = head.lstrip("\ufeff").lstrip().lower()
        if not any(known.startswith(opening) for known in _OPENINGS):
            break
    if ssml or opening.startswith(_OPENINGS):
        return read_document(head + "".join(rest), ssml=ssml, lang=lang)
    return arriving(chain([head], rest), lang)
