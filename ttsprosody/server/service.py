"""What every protocol shares: the queue of requests, and the threads that speak."""

import asyncio
import logging
import time
from collections.abc import AsyncGenerator, Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing, contextmanager, suppress
from contextvars import copy_context
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from ttsprosody.core.languages import load_rules
from ttsprosody.errors import InputError
from ttsprosody.server.orders import Order, RequestWarnings
from ttsprosody.server.request_limits import BusyError, TooLargeError
from ttsprosody.server.setups import Setups
from ttsprosody.synthesis.asynchronous import stream_in_thread
from ttsprosody.synthesis.pipeline import open_stream, synthesise
from ttsprosody.synthesis.rendering import render_plan
from ttsprosody.synthesis.setup import Setup
from ttsprosody.synthesis.speech import Speech, join_speech
from ttsprosody.text.documents import read_document
from ttsprosody.text.documents.document import Document
from ttsprosody.text.documents.formats import FormattedText

T = TypeVar("T")

# Python runs one thread at a time. A few overlap it with mbrola, and more would only take turns.
_N_THREADS = 3
_TURN_S = 0.05
# A word that no lexicon has, and a number, so that everything a first request might load is loaded.
_WARMING_TEXT = "Zorblax, 12?"


class Service:
    """Requests take turns of a few sentences, so a long text holds up no short one."""

    def __init__(self, setups: Setups) -> None:
        self.catalogue, self.limits = setups.catalogue, setups.limits
        self.n_requests = 0
        self._setups = setups
        self._threads = ThreadPoolExecutor(_N_THREADS, "ttsprosody")
        self._collector = RequestWarnings(logging.WARNING)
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

    def _prepare(self, order: Order, text: str) -> tuple[Document, Setup]:
        order.collect_warnings()
        settings = order.settings
        if len(text.strip()) == 1 and not text.strip().isalnum():
            settings = {**settings, "punctuation": "all"}  # A screen reader echoes a key.
        if order.text_format:
            text = FormattedText(text, order.text_format)
            with suppress(InputError):  # The default voice reads what states a language that has no voice.
                if text.lang and not settings.keys() & {"voice", "lang"}:
                    settings = {**settings, "voice": self.catalogue.voice_for(text.lang).name}
        setup = self._setups.get(settings)
        if order.names_blanks:
            text = load_rules(setup.lang, "language").get("blank_names", {}).get(text, text)
        return read_document(text, ssml=order.ssml, lang=setup.lang), setup

    def _sentences(self, order: Order, text: str) -> Iterator[Speech]:
        document, setup = self._prepare(order, text)
        plans, speeches = synthesise(document, setup, allow_empty=order.allow_empty)
        sample_rate = 0
        for speech in map(render_plan, map(order.edit, plans)) if order.edit else ():
            sample_rate = sample_rate or speech.sample_rate
            yield order.at_volume(replace(speech, is_ssml=document.is_ssml).resampled(sample_rate))
        if not sample_rate:
            yield from map(order.at_volume, speeches)

    def _streamed_sentences(self, order: Order, text: str) -> Iterator[Speech | None]:
        """Speech that is too long is refused before any of it is given. None ends a turn of planning."""
        document, setup = self._prepare(order, text)
        is_plain = not document.is_ssml  # Markup is always planned as a whole.
        if is_short := is_plain and self.limits.is_well_within(text, setup.options.rate):
            setup = replace(setup, check_seconds=None)  # Better a little too long than cut off.
        plans, speeches = synthesise(document, setup, allow_empty=order.allow_empty)
        if is_plain and not is_short:
            planned = []
            for plan in plans:
                planned.append(plan)
                yield None
            speeches = map(render_plan, planned) if planned else speeches
        for speech in speeches:
            yield order.at_volume(speech)

    async def stream(self, order: Order) -> AsyncGenerator[Speech, None]:
        """At least one `Speech`, all of one sample rate. Close it, to give up its place in the queue."""
        text = order.text
        with self._place_in_queue(order):
            if not isinstance(text, str):
                setup = await self.run(lambda: self._setups.get(order.settings))
                if order.text_format in (None, "text", "markdown"):
                    pieces = order.collecting(text) if isinstance(text, Iterable) else text
                    ssml = bool(order.ssml) if order.text_format else order.ssml
                    async with aclosing(stream_in_thread(pieces, setup, ssml, order.allow_empty)) as arriving:
                        async for said in arriving:
                            yield order.at_volume(said)
                    return
                text = await order.whole_text()  # Other formats cannot be read in part.
            sentences, context = self._streamed_sentences(order, text), copy_context()
            while step := await self.run(lambda: context.run(list, islice(sentences, 1))):
                if step[0] is not None:
                    yield step[0]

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
