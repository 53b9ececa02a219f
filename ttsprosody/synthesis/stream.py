"""Text as it arrives, and speech as it becomes ready."""

from collections.abc import Iterable, Iterator

from ttsprosody.synthesis.pipeline import synthesise
from ttsprosody.synthesis.setup import Setup
from ttsprosody.synthesis.speech import Speech
from ttsprosody.text.documents import read_document, read_pieces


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


def open_stream(text: str | Iterable[str], setup: Setup, ssml: bool | None, allow_empty: bool) -> Stream:
    """A whole text is read at once, so that broken markup is refused here."""
    if isinstance(text, str | bytes) or not isinstance(text, Iterable):
        document = read_document(text, ssml=ssml, lang=setup.lang)
        return Stream(synthesise(document, setup, allow_empty=allow_empty).speeches)

    def speeches() -> Iterator[Speech]:
        yield from synthesise(read_pieces(text, ssml, setup.lang), setup, allow_empty=allow_empty).speeches

    return Stream(speeches())
