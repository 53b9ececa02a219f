"""What normalisation takes besides the text, and what it gives."""

from typing import NamedTuple

Span = tuple[int, int]


class Reading(NamedTuple):
    """An instruction from markup on how to read a stretch of the text, which then stays one token."""

    span: Span
    interpret_as: str
    """A `say-as` kind (``cardinal``, ``date``, ``characters`` …); ``alias`` to read `detail` instead;
    or ``word`` to give the stretch as it stands, as one word."""
    detail: str = ""
    """The alias, or the format of a date or time."""


class SpokenWord(NamedTuple):
    """A word as it is said."""

    text: str
    """Latin letters and apostrophes, in NFC: no digit, symbol, space or hyphen. Capitals are kept, except
    that a word in capitals that is said as a word is written as one ("NASA" is "Nasa")."""
    span: Span
    """The characters of the input that it came from. The words of one token share their span."""
    punctuation: str = ""
    """The strongest mark after it: empty, or one of ``. ? ! … ; : — , ) ( "``."""
    opening: str = ""
    """Every mark that opens just before it, out of ``¿ ¡ ( "``."""
    is_letter: bool = False
    """Say the name of this one letter."""
    joined: bool = False
    """A hyphen ties it to the next word, as in "well-known" and "forty-two"."""


class SpokenSentence(NamedTuple):
    words: tuple[SpokenWord, ...]
    """Never empty."""
    ends_paragraph: bool = False
    """A blank line or the end of a heading follows, and then more text."""
