"""Unicode as it arrives, reduced to readable letters in NFC, ASCII digits, symbols and plain spaces."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from ttsprosody.core.script import Script
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.mapped_text import PARAGRAPH_BREAK, UNREADABLE, Edit, MappedText

_ZERO_WIDTH_JOINER = "\u200d"
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_TERMINAL_CODE = r"\x1b\[[0-9;]*[A-Za-z]"
_REPLACEMENTS = {
    **dict.fromkeys("’‘‚‛ʼʻʹ´′", "'"),
    **dict.fromkeys("‐‑‒﹣−", "-"),
    **dict.fromkeys("\r\v\x85\u2028", "\n"),
    **dict.fromkeys("\f\u2029", PARAGRAPH_BREAK),
    **dict.fromkeys("º˚", "°"),
    **dict.fromkeys("µμ", "µ"),
    **dict.fromkeys("\u03a9\u2126", "\u2126"),
    **dict.fromkeys("―⸺⸻", "—"),
    **dict.fromkeys("™℠®\ufffc", ""),
    **{kept: kept for kept in "ª…"},
    **dict(zip("″‟‹›。、‽∕№", ('"', "“", "«", "»", ".", ",", "?!", "/", "N°"), strict=True)),
}


def _is_latin(character: str) -> bool:
    return character.isalpha() and unicodedata.name(character, "").startswith("LATIN")


def _is_boxed(character: str) -> bool:
    """A white capital in a black circle or square. Alone, some of these are emoji."""
    return "🅐" <= character <= "🅩" or "🅰" <= character <= "🆉"


@lru_cache(maxsize=4096)
def _plain(character: str, script: Script) -> str:
    if script.owns(character) and unicodedata.is_normalized("NFKC", character):
        return character
    if character in _REPLACEMENTS:
        return _REPLACEMENTS[character]
    category = unicodedata.category(character)
    if character.isspace() or category == "Cc":
        return " "
    if category == "Cf" or category[0] == "M":
        return ""
    if category == "Nd":
        return str(unicodedata.digit(character))
    simpler = unicodedata.normalize("NFKC", character)
    if simpler != character:
        # The space keeps the whole number of "1½" apart from the numerator.
        return " " * ("⁄" in simpler) + "".join(_plain(one, script) for one in simpler)
    if small := pattern(r"LATIN LETTER SMALL CAPITAL (\w)").fullmatch(unicodedata.name(character, "")):
        return small[1].lower()
    if _is_latin(character) or category[0] in "PS":
        return character
    return UNREADABLE


def _edits(text: str, script: Script) -> Iterator[Edit]:
    for match in pattern(rf"{_TERMINAL_CODE}|\r\n|\xad\r?\n *|[^\n -~À-ÿ]").finditer(text):
        start, end = match.span()
        found, before = match[0], text[start - 1 : start]
        if len(found) > 1:
            yield start, end, "\n" if found == "\r\n" else ""
        elif found in "\xa0\u2009\u202f" and before.isdigit() and text[end : end + 1].isdigit():
            yield start, end, "\xa0"
        elif (
            found in "μ\u03a9"
            and not script.owns(found)
            and any("Ά" <= side <= "ῼ" and not _is_latin(side) for side in before + text[end : end + 1])
        ):
            yield start, end, UNREADABLE
        elif _is_boxed(found) and (_is_boxed(before) or _is_boxed(text[end : end + 1])):
            yield start, end, unicodedata.name(found)[-1]
        elif found in _SUPERSCRIPTS:
            yield start, end, "^" * (before not in _SUPERSCRIPTS) + _plain(found, script)
        elif found == _ZERO_WIDTH_JOINER and unicodedata.category(text[end : end + 1] or " ") == "So":
            continue
        elif (plain := _plain(found, script)) != found or found < " ":
            yield start, end, plain.lstrip() if "⁄" in plain and before in ("-", "−") else plain


def _compositions(text: str, script: Script) -> Iterator[Edit]:
    """Letters with their combining marks. A mark that does not compose is kept if the language has it."""
    start = 0
    for end in range(1, len(text) + 1):
        if end < len(text) and unicodedata.category(text[end])[0] == "M":
            continue
        if end - start > 1:
            composed = unicodedata.normalize("NFC", text[start : min(end, start + 8)])
            yield start, end, composed[0] + "".join(filter(script.owns, composed[1:])) * composed[0].isalpha()
        start = end


def clean_characters(mapped: MappedText, script: Script) -> MappedText:
    if mapped.text.isascii() and mapped.text.isprintable():
        return mapped
    if any(unicodedata.category(character)[0] == "M" for character in set(mapped.text)):
        mapped = mapped.edited(_compositions(mapped.text, script))
    return mapped.edited(_edits(mapped.text, script))
