"""The way of a sentence, from text to speech."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ttsprosody.core.prosody import Prosody, join_prosodies
from ttsprosody.core.utterance import Utterance, join_utterances
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_SENTENCE_MS
from ttsprosody.synthesis.frontend import complain_of_silence, nothing_to_say
from ttsprosody.synthesis.prosody_prediction import predict_sentences
from ttsprosody.synthesis.rendering import render_plan, silence
from ttsprosody.synthesis.sentence_plan import TAIL_MS, SentencePlan, share_pauses
from ttsprosody.synthesis.setup import Setup
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.timeline import Mark
from ttsprosody.text.documents import read_document, read_pieces
from ttsprosody.text.documents.document import Document

_SILENCE_MS = 10_000.0


class Synthesis(NamedTuple):
    """Sentence by sentence, and only as they are taken. Go through one of the two."""

    plans: Iterator[SentencePlan]
    speeches: Iterator[Speech]


def synthesise(
    document: Document, setup: Setup, *, allow_empty: bool = False, pitch_tier: str | None = None
) -> Synthesis:
    """Every stage, in order."""
    # Normalise, tag, pronounce, and mark given words and the breaks that punctuation shows.
    drafts = setup.front_end.analyse(document)
    # Syllabify, place accents and phrases, choose tunes, and apply the post-lexical rules.
    utterances = ((draft, setup.front_end.realise(draft)) for draft in drafts)
    # Pauses, duration, pitch, tunes and intensity, and then the user's rate and pitch.
    plans = predict_sentences(utterances, setup)
    if document.is_ssml:
        from ttsprosody.synthesis.markup import apply_markup

        plans = apply_markup(plans, document)
    plans = share_pauses(plans, setup.options.rate)
    if document.has_structure:
        from ttsprosody.synthesis.structure import apply_structure

        plans = apply_structure(plans, document)
    if pitch_tier is not None:
        from ttsprosody.synthesis.edits.melodies import plans_with_tier, read_melody

        plans = plans_with_tier(plans, read_melody(pitch_tier))
    plans = _within_limits(plans, setup, all_at_once=document.is_ssml)
    # Map phones to the voice's symbols, repair missing diphones, render the .pho, and time the words.
    return Synthesis(plans, at_least_one(render_plans(plans), document, setup, allow_empty))


def render_plans(plans: Iterable[SentencePlan]) -> Iterator[Speech]:
    """A long wait for a subtitle comes as silences of its own, so that it never fills the memory."""
    for plan in plans:
        while plan.is_cued and plan.prosody.lead_ms > 2 * _SILENCE_MS:
            plan.prosody = replace(plan.prosody, lead_ms=plan.prosody.lead_ms - _SILENCE_MS)
            yield silence(plan.setup.voice, plan.setup.engine, _SILENCE_MS, plan.utt.text)
        yield render_plan(plan)


def plan_text(text: str, ssml: bool | None, setup: Setup) -> tuple[Utterance, Prosody]:
    """All but the rendering, for a text that one voice says in one language."""
    plans = list(synthesise(read_document(text, ssml=ssml, lang=setup.lang), setup).plans)
    if not plans:
        raise TextError(nothing_to_say(text, setup.lang))
    if any((plan.utt.lang, plan.setup.voice.name) != (setup.lang, setup.voice.name) for plan in plans):
        raise TextError("A plan is for one voice and language. Plan each speaker's part by itself.")
    return join_utterances([plan.utt for plan in plans]), join_prosodies([plan.prosody for plan in plans])


def _within_limits(
    plans: Iterable[SentencePlan], setup: Setup, *, all_at_once: bool
) -> Iterator[SentencePlan]:
    """Markup is refused as a whole, before any of it is spoken."""
    if all_at_once:
        yield from list(_within_limits(plans, setup, all_at_once=False))
        return
    total_ms = 0.0
    for plan in plans:
        total_ms += (duration_ms := plan.prosody.total_ms)
        if setup.check_seconds:
            setup.check_seconds(total_ms / 1000)
        if duration_ms - plan.is_cued * plan.prosody.lead_ms > MAX_SENTENCE_MS:
            raise TextError(
                f"The sentence that opens with {plan.utt.words.text[0]!r} would last over "
                f"{MAX_SENTENCE_MS // 60_000} minutes. Cut it up, shorten its breaks, or raise the rate."
            )
        yield plan


def at_least_one(
    speeches: Iterable[Speech], document: Document, setup: Setup, allow_empty: bool
) -> Iterator[Speech]:
    """The speeches at the sample rate of the first, or else the silence of a text without words."""
    sample_rate = 0
    for speech in speeches:
        sample_rate = sample_rate or speech.sample_rate
        yield (replace(speech, is_ssml=True) if document.is_ssml else speech).resampled(sample_rate)
    if sample_rate:
        return

    def elapsed_ms(position: int) -> float:
        return sum(one.pause_ms for one in document.breaks_between(0, position))

    pause_ms = elapsed_ms(len(document.text))
    if setup.check_seconds:
        setup.check_seconds(pause_ms / 1000)
    if not pause_ms:
        complain_of_silence(document.text, setup.lang, allow_empty)
    marks = tuple(Mark(name, elapsed_ms(position) / 1000) for position, name in document.marks)
    yield replace(silence(setup.voice, setup.engine, pause_ms or TAIL_MS, document.text), marks=marks)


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
