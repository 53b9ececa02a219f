"""A `Stream` for asyncio."""

import asyncio
from collections.abc import AsyncGenerator, AsyncIterable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from ttsprosody.synthesis.pipeline import open_stream
from ttsprosody.synthesis.setup import Setup
from ttsprosody.synthesis.speech import Speech


class _Bridge:
    """Lets a thread take pieces of text from the event loop."""

    def __init__(self, pieces: AsyncIterable[str]) -> None:
        self._pieces, self._loop = aiter(pieces), asyncio.get_running_loop()
        self._is_stopped = False
        self._waiting: Future[str | None] | None = None

    async def _next(self) -> str | None:
        return await anext(self._pieces, None)

    def __iter__(self) -> Iterator[str]:
        while not self._is_stopped:
            self._waiting = asyncio.run_coroutine_threadsafe(self._next(), self._loop)
            if self._is_stopped:
                self._waiting.cancel()
            if (piece := self._waiting.result()) is None:
                return
            yield piece

    def stop(self) -> None:
        self._is_stopped = True
        if self._waiting is not None:
            self._waiting.cancel()


async def stream_in_thread(
    text: str | Iterable[str] | AsyncIterable[str], setup: Setup, ssml: bool | None, allow_empty: bool
) -> AsyncGenerator[Speech, None]:
    source = _Bridge(text) if isinstance(text, AsyncIterable) else text
    # A thread of its own, as it may wait long for text, and would starve a shared pool.
    loop, thread = asyncio.get_running_loop(), ThreadPoolExecutor(1, "ttsprosody")
    try:
        stream = await loop.run_in_executor(thread, open_stream, source, setup, ssml, allow_empty)
        while (speech := await loop.run_in_executor(thread, next, stream, None)) is not None:
            yield speech
    finally:
        if isinstance(source, _Bridge):
            source.stop()
        thread.shutdown(wait=False)
