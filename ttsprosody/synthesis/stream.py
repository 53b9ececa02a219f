"""Speech as it becomes ready."""

from collections.abc import Iterator

from ttsprosody.synthesis.speech import Speech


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
