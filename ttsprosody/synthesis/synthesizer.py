"""Text in, speech out."""

import os
from collections.abc import AsyncGenerator, AsyncIterable, Iterable, Iterator, Sequence

from ttsprosody.core.errors import TextError
from ttsprosody.core.files import PathLike
from ttsprosody.core.joining import join_prosodies, join_utterances
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.mbrola.program import Standby
from ttsprosody.mbrola.voice import Voice
from ttsprosody.models.protocol import Model
from ttsprosody.models.style import Style
from ttsprosody.synthesis.casting import choose_language, choose_style, choose_voice, open_style
from ttsprosody.synthesis.frontend import FrontEnd, nothing_to_say
from ttsprosody.synthesis.performer import Manner, Performer
from ttsprosody.synthesis.pipeline import Pipeline
from ttsprosody.synthesis.speech import Speech, join_speech
from ttsprosody.synthesis.stream import Stream, read_pieces
from ttsprosody.text.reader import read_document


class Synthesizer:
    """Speaks text with one voice and one set of models. Threads and forked processes may share it.

    Parameters
    ----------
    voice
        A name such as ``"en1"``, or the path of a database or voice file. It implies its language.
    lang
        ``en-US``, ``en-GB``, ``de``, ``es`` or ``fr``. It implies its default voice. A tag such as
        ``es-MX`` prefers an installed voice of that country.
    style
        The name of a shipped style, or the folder of a trained one.
    lexicon
        A YAML or TSV file of pronunciations that override all others.
    prominence, pauses, duration, pitch, intensity
        The model for each slot, by name or as an object, in place of the style's choice.
    rate
        2 is twice as fast.
    pitch_shift
        In semitones.
    pitch_range
        A factor on every distance from the median pitch; 0 is a monotone.
    register
        ``careful``, ``normal`` or ``casual``; or ``lexical`` for citation forms.
    emoji
        Say the names of emoji.
    urls
        ``short`` reads a web address without its scheme, ``domain`` only its domain.
    punctuation
        Which marks to say by name: ``none``, ``some``, ``most``, ``all``, or the marks themselves.
    seed
        Makes a model that can vary its output do so, repeatably.
    strict
        Refuse a diphone that the voice lacks, rather than repair it.
    mbrola
        The ``mbrola`` program, if it is not on the path.
    voice_dirs
        Folders to search for voices before the usual ones.

    Examples
    --------
    >>> speech = Synthesizer(voice="en1").speak("Did you say 42?")
    >>> [word.text for word in speech.words]
    ['Did', 'you', 'say', 'forty', 'two']
    """

    def __init__(
        self,
        voice: Voice | PathLike | None = None,
        *,
        lang: str | None = None,
        style: Style | PathLike | None = None,
        lexicon: PathLike | None = None,
        prominence: Model | str | None = None,
        pauses: Model | str | None = None,
        duration: Model | str | None = None,
        pitch: Model | str | None = None,
        intensity: Model | str | None = None,
        rate: float = 1.0,
        pitch_shift: float = 0.0,
        pitch_range: float = 1.0,
        register: str = "normal",
        emoji: bool = False,
        urls: str = "short",
        punctuation: str = "none",
        seed: int | None = None,
        strict: bool = False,
        mbrola: PathLike | Sequence[str] | None = None,
        voice_dirs: Sequence[PathLike] = (),
    ) -> None:
        manner, opened = Manner(rate, pitch_shift, pitch_range, seed), open_style(style)
        folders = [voice_dirs] if isinstance(voice_dirs, str | os.PathLike) else list(voice_dirs)
        chosen_lang = choose_language(lang, voice, opened, folders)
        if voice is None:
            voice = choose_voice(lang or chosen_lang, folders)
            chosen_lang = chosen_lang if lang or opened else voice.lang or chosen_lang
        voice = voice if isinstance(voice, Voice) else Voice.load(voice, voice_dirs=folders)
        style = choose_style(opened or style, chosen_lang, voice)
        named = {
            "prominence": prominence,
            "pauses": pauses,
            "duration": duration,
            "pitch": pitch,
            "intensity": intensity,
        }
        models = {
            slot: style.model(slot, model) if model is None or isinstance(model, str) else model
            for slot, model in named.items()
        }
        front_end = FrontEnd(
            chosen_lang,
            prominence=models["prominence"],
            lexicon=lexicon,
            register=register,
            emoji=emoji,
            urls=urls,
            punctuation=punctuation,
        )
        performer = Performer(voice, style, models, manner)
        self._pipeline = Pipeline(
            front_end=front_end,
            performer=performer,
            voice_dirs=folders,
            strict=strict,
            mbrola=Standby(mbrola),
        )

    @property
    def lang(self) -> str:
        """The language that text is read in, unless markup names another."""
        return self._pipeline.front_end.lang

    @property
    def voice(self) -> Voice:
        """The voice that speaks, unless markup names another."""
        return self._pipeline.performer.voice

    @property
    def style(self) -> Style:
        """The style that fills each slot for which no model was named."""
        return self._pipeline.performer.style

    def speak(self, text: str, *, ssml: bool | None = None) -> Speech:
        """Speak a whole text. It is SSML if `ssml` is true, or by default if it opens with ``<speak``."""
        return join_speech(list(self._pipeline.speeches(read_document(text, ssml=ssml, lang=self.lang))))

    def stream(
        self, text: str | Iterable[str], *, ssml: bool | None = None, allow_empty: bool = True
    ) -> Stream:
        """Speak sentence by sentence. End to end, the pieces are what `speak` gives.

        `text` may arrive in pieces cut anywhere, as a language model gives them: each sentence is spoken as
        soon as it is known to be over, and SSML once it is complete. Times count from the start of each
        `Speech`, and spans from the start of the whole text. A text with nothing to say warns and gives a
        short silence, or without `allow_empty` is an error, as it is for `speak`.
        """
        if isinstance(text, str | bytes) or not isinstance(text, Iterable):
            document = read_document(text, ssml=ssml, lang=self.lang)
            return Stream(self._pipeline.speeches(document, must_speak=not allow_empty))

        def speeches() -> Iterator[Speech]:
            yield from self._pipeline.speeches(read_pieces(text, ssml, self.lang), must_speak=not allow_empty)

        return Stream(speeches())

    def astream(
        self,
        text: str | Iterable[str] | AsyncIterable[str],
        *,
        ssml: bool | None = None,
        allow_empty: bool = True,
    ) -> AsyncGenerator[Speech, None]:
        """`stream` for ``async for``. The work is done in a thread, and cancelling the task stops it."""
        from ttsprosody.synthesis.asynchronous import in_thread

        return in_thread(lambda source: self.stream(source, ssml=ssml, allow_empty=allow_empty), text)

    def close(self) -> None:
        """End the MBROLA processes that wait for the next sentence. It can still speak, more slowly."""
        self._pipeline.mbrola.spares.close()

    def __enter__(self) -> "Synthesizer":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def plan(self, text: str, *, ssml: bool | None = None) -> tuple[Utterance, Prosody]:
        """What `speak` would say and how, to be inspected or edited and then given to `render`."""
        pieces = list(self._pipeline.pieces(read_document(text, ssml=ssml, lang=self.lang)))
        if not pieces:
            raise TextError(nothing_to_say(text, self.lang))
        if any(
            (piece.utt.lang, piece.performer.voice.name) != (self.lang, self.voice.name) for piece in pieces
        ):
            raise TextError("A plan is for one voice and language. Plan each speaker's part by itself.")
        return join_utterances([one.utt for one in pieces]), join_prosodies([one.prosody for one in pieces])

    def render(self, utt: Utterance, prosody: Prosody) -> Speech:
        """Speak an utterance with exactly this prosody."""
        return self._pipeline.render(utt, prosody, self.voice)


def pipeline_of(tts: Synthesizer) -> Pipeline:
    """What is behind a synthesizer, for this package alone."""
    return tts._pipeline
