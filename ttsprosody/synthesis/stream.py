"""Text as it arrives, and speech as it becomes ready."""

from collections.abc import Iterable, Iterator
from itertools import chain

from ttsprosody.core.errors import TextError
from ttsprosody.synthesis.speech import Speech
from ttsprosody.text.cutting import arriving
from ttsprosody.text.document import Document
from ttsprosody.text.reader import read_document

_SSML_OPENINGS = ("<speak", "<?xml", "<!DOCTYPE")


def _checked(piece: object) -> str:
    if not isinstance(piece, str):
        raise TextError(f"A piece of the text is {type(piece).__name__}, not a string. Decode it first.")
    return piece


def read_pieces(pieces: Iterable[str], ssml: bool | None, lang: str) -> Document:
    """The document of a text that arrives in pieces. Markup cannot be read in part, so it is waited for."""
    rest, head, opening = map(_checked, pieces), "", ""
    for piece in rest if ssml is None else ():
        head += piece
        opening = head.lstrip("\ufeff").lstrip()
        if not any(known.startswith(opening) for known in _SSML_OPENINGS):
            break
    if ssml or opening.startswith(_SSML_OPENINGS):
        return read_document(head + "".join(rest), ssml=ssml, lang=lang)
    return arriving(chain([head], rest), lang)


class Stream:
    """An iterator over sentences of `Speech`. Nothing is synthesised until it is asked for."""

    def __init__(self, speeches: Iterator[Speech]) -> None:
        self._speeches = speeches
        self._is_cancelled = False

    def __iter__(self) -> "Stream":
        return self

    def __next__(self) -> Speech:
        speech = next(self._speeches)
        if self._is_cancelled:
            raise StopIteration
        return speech

    def cancel(self) -> None:
        """End the stream, from any thread. A sentence that is under way is dropped."""
        self._is_cancelled, self._speeches = True, iter(())

    close = cancel
    """The same, under the name that `contextlib.closing` calls."""
