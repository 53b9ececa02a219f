"""A request for speech in no protocol's terms, and the warnings that it causes."""

import asyncio
import logging
from collections.abc import AsyncIterable, Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ttsprosody.mbrola.engine.level import limit_peaks
from ttsprosody.synthesis.sentence_plan import SentencePlan
from ttsprosody.synthesis.speech import Speech
from ttsprosody.text.documents.formats import TEXT_FORMATS

FORMATS = [name for name in TEXT_FORMATS if name != "epub"]
_warnings: ContextVar[list[str] | None] = ContextVar("warnings", default=None)


class RequestWarnings(logging.Handler):
    """Gives each request the warnings that it caused."""

    def emit(self, record: logging.LogRecord) -> None:
        if (collected := _warnings.get()) is not None:
            collected.append(record.getMessage())


@dataclass(frozen=True)
class Order:
    text: str | Iterable[str] | AsyncIterable[str]
    """Whole, or in pieces that are waited for."""
    settings: Mapping[str, Any]
    """Keyword arguments of `Synthesizer`."""
    ssml: bool | None = None
    volume: float = 1.0
    allow_empty: bool = False
    names_blanks: bool = False
    """Whether a lone space, tab or line break is a key to be echoed."""
    text_format: str | None = None
    """One of `FORMATS`. Without it, the text's start decides."""
    edit: Callable[[SentencePlan], SentencePlan] | None = None
    """Changes each sentence before it is rendered, unless the speech is streamed."""
    warnings: list[str] = field(default_factory=list)

    def collect_warnings(self) -> None:
        """From here on, in this thread or context."""
        _warnings.set(self.warnings)

    def collecting(self, pieces: Iterable[str]) -> Iterator[str]:
        """The pieces. The warnings of the thread that takes them are this order's."""
        self.collect_warnings()
        yield from pieces

    async def whole_text(self) -> str:
        if isinstance(self.text, AsyncIterable):
            return "".join([piece async for piece in self.text])
        # A thread of its own, as it may wait long, and would starve a shared pool.
        thread = ThreadPoolExecutor(1, "ttsprosody")
        joined = thread.submit("".join, self.text)
        thread.shutdown(wait=False)
        return await asyncio.wrap_future(joined)

    def at_volume(self, speech: Speech) -> Speech:
        if self.volume == 1:
            return speech
        return replace(speech, audio=limit_peaks(speech.audio * np.float32(self.volume), speech.sample_rate))
