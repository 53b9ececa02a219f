"""What every protocol shares: the queue, the limits, and the threads that speak."""

import asyncio
import logging
import time
from collections.abc import AsyncGenerator, AsyncIterable, Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing, contextmanager, suppress
from contextvars import ContextVar, copy_context
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from ttsprosody.mbrola.engine import limit_peaks
from ttsprosody.server.limits import BusyError, TooLargeError
from ttsprosody.server.setups import Setups
from ttsprosody.synthesis.asynchronous import stream_in_thread
from ttsprosody.synthesis.speech import Speech, join_speech
from ttsprosody.synthesis.stream import open_stream

T = TypeVar("T")

# Python runs one thread at a time. A few overlap it with mbrola, and more would only take turns.
_N_THREADS = 3
_TURN_S = 0.05
# A word that no lexicon has, and a number, so that everything a first request might load is loaded.
_WARMING_TEXT = "Zorblax, 12?"
_warnings: ContextVar[list[str] | None] = ContextVar("warnings", default=None)


class _RequestWarnings(logging.Handler):
    """Gives each request the warnings that it caused."""

    def emit(self, record: logging.LogRecord) -> None:
        if (collected := _warnings.get()) is not None:
            collected.append(record.getMessage())


@dataclass(frozen=True)
class Order:
    """One request for speech, in no protocol's terms."""

    text: str | AsyncIterable[str]
    settings: Mapping[str, Any]
    """Keyword arguments of `Synthesizer`."""
    ssml: bool | None = None
    volume: float = 1.0
    allow_empty: bool = False
    warnings: list[str] = field(default_factory=list)


def _at_volume(speech: Speech, volume: float) -> Speech:
    if volume == 1:
        return speech
    return replace(speech, audio=limit_peaks(speech.audio * np.float32(volume), speech.sample_rate))


class Service:
    """Requests take turns of a few sentences, so a long text holds up no short one."""

    def __init__(self, setups: Setups) -> None:
        self.catalogue, self.limits = setups.catalogue, setups.limits
        self.n_requests = 0
        self._setups = setups
        self._threads = ThreadPoolExecutor(_N_THREADS, "ttsprosody")
        self._collector = _RequestWarnings(logging.WARNING)
        logging.getLogger("ttsprosody").addHandler(self._collector)

    def warm(self) -> None:
        """Speak once, so that a broken installation shows at the start and the first client need not wait."""
        with suppress(TooLargeError):
            list(open_stream(_WARMING_TEXT, self._setups.get({}), None, False))

    def close(self) -> None:
        self._threads.shutdown(cancel_futures=True)
        self._setups.close()
        logging.getLogger("ttsprosody").removeHandler(self._collector)

    async def run(self, work: Callable[[], T]) -> T:
        """Do something that would hold up the event loop."""
        return await asyncio.get_running_loop().run_in_executor(self._threads, work)

    @contextmanager
    def _place_in_queue(self, order: Order) -> Iterator[None]:
        if isinstance(order.text, str):
            self.limits.check_text(order.text, order.settings.get("rate", 1))
        if self.n_requests >= self.limits.requests:
            raise BusyError(f"The server is busy with {self.n_requests} request(s). Try again in a moment.")
        self.n_requests += 1
        try:
            yield
        finally:
            self.n_requests -= 1

    def _sentences(self, order: Order, text: str) -> Iterator[Speech]:
        _warnings.set(order.warnings)
        settings = order.settings
        if len(text.strip()) == 1 and not text.strip().isalnum():
            settings = {**settings, "punctuation": "all"}  # A screen reader echoes a key.
        for speech in open_stream(text, self._setups.get(settings), order.ssml, order.allow_empty):
            self.limits.check_seconds(speech.duration)
            yield _at_volume(speech, order.volume)

    async def stream(self, order: Order) -> AsyncGenerator[Speech, None]:
        """At least one `Speech`, all of one sample rate. Close it, to give up its place in the queue."""
        if not isinstance(order.text, str):
            with self._place_in_queue(order):
                setup = await self.run(lambda: self._setups.get(order.settings))
                arriving = stream_in_thread(order.text, setup, order.ssml, order.allow_empty)
                async with aclosing(arriving):
                    async for said in arriving:
                        yield _at_volume(said, order.volume)
            return
        with self._place_in_queue(order):
            sentences, context = self._sentences(order, order.text), copy_context()
            while (speech := await self.run(lambda: context.run(next, sentences, None))) is not None:
                yield speech

    async def speak(self, order: Order, finish: Callable[[Speech], T]) -> T:
        """Speak a text that is all there, and turn it into a reply. A short one takes a single turn."""
        assert isinstance(order.text, str)
        sentences, context, speeches = self._sentences(order, order.text), copy_context(), []

        def take_turn() -> T | None:
            until = time.monotonic() + _TURN_S
            for speech in sentences:
                speeches.append(speech)
                if time.monotonic() > until:
                    return None
            return finish(join_speech(speeches))

        with self._place_in_queue(order):
            while (reply := await self.run(lambda: context.run(take_turn))) is None:
                pass
        return reply
