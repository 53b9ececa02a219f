"""Text in, speech out."""

import copy
from collections.abc import AsyncGenerator, AsyncIterable, Iterable, Sequence
from typing import Any

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance, join_utterances
from ttsprosody.errors import InputError, TextError
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.voice import Voice
from ttsprosody.models.protocol import Model
from ttsprosody.models.style import Style
from ttsprosody.synthesis.pipeline import Stream, open_stream, plan_text, synthesise
from ttsprosody.synthesis.prosody_prediction import predict_utterance
from ttsprosody.synthesis.rendering import render_plan
from ttsprosody.synthesis.sentence_plan import SentencePlan
from ttsprosody.synthesis.setup import OPTION_NAMES, Options, Setup, load_front_end
from ttsprosody.synthesis.speech import Speech, join_speech
from ttsprosody.text.documents import read_document


class Synthesizer:
    """Speaks text with one voice and one set of models. Threads and forked processes may share it.

    Parameters
    ----------
    voice
        A name such as ``"us-slt"``, or the path of a database or voice file. It implies its language.
    lang
        One of `list_languages`, such as ``en-US`` or ``de``. It implies its default voice. A tag such as
        ``es-MX`` prefers an installed voice of that country.
    style
        The name of a shipped style, or the folder of a trained one.
    lexicon
        A file of pronunciations that override all others: YAML, PLS, CMUdict lines or a table.
    prominence, pauses, duration, pitch, intensity
        The model for each slot, by name or as an object, in place of the style's choice.
    rate
        The speed: 2 is twice as fast.
    pitch_shift
        Raises or lowers the voice, in semitones.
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
        Lets models vary their output. The same seed gives the same speech.
    strict
        Refuse a diphone that the voice lacks, rather than repair it.
    engine
        ``mbrola``, or ``builtin``, which is exact but renders no classic voice. ``auto`` takes the first
        wherever it is installed.
    mbrola
        The ``mbrola`` program, if it is not on the path.
    voice_dirs
        Folders to search for voices before the usual ones.

    Examples
    --------
    >>> speech = Synthesizer(voice="us-slt").speak("Did you say 42?")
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
        engine: str = "auto",
        mbrola: PathLike | Sequence[str] | None = None,
        voice_dirs: Sequence[PathLike] = (),
    ) -> None:
        given = locals()
        self._setup = Setup.load(Options(**{name: given[name] for name in OPTION_NAMES}))

    def replace(self, **options: Any) -> "Synthesizer":
        """A new synthesizer with some arguments changed, and all others as this one was given them.

        It is cheap, as the voice, models and lexicon are shared, unless `voice`, `lang`, `style`, `engine`
        or `voice_dirs` changes. This one stays as it is, and each is closed by itself.

        Examples
        --------
        >>> tts = Synthesizer(voice="us-slt")
        >>> tts.replace(rate=2).speak("Hello there.").duration < 0.6 * tts.speak("Hello there.").duration
        True
        """
        other = copy.copy(self)
        other._setup = self._setup.changed(options)
        return other

    @property
    def lang(self) -> str:
        """The language that text is read in, unless markup names another."""
        return self._setup.lang

    @property
    def voice(self) -> Voice:
        """The voice that speaks, unless markup names another."""
        return self._setup.voice

    @property
    def style(self) -> Style:
        """The style that fills each slot for which no model was named."""
        return self._setup.style

    def speak(self, text: str, *, ssml: bool | None = None) -> Speech:
        """Speak a whole text. It is SSML if `ssml` is true, or by default if it opens with ``<speak``."""
        return join_speech(
            list(synthesise(read_document(text, ssml=ssml, lang=self.lang), self._setup).speeches)
        )

    def stream(
        self, text: str | Iterable[str], *, ssml: bool | None = None, allow_empty: bool = True
    ) -> Stream:
        """Speak sentence by sentence. End to end, the pieces are what `speak` gives.

        `text` may arrive in pieces cut anywhere, as a language model gives them: each sentence is spoken as
        soon as it is known to be over, and SSML once it is complete. Times count from the start of each
        `Speech`, and spans from the start of the whole text. A text with nothing to say warns and gives a
        short silence, or without `allow_empty` is an error, as it is for `speak`.
        """
        return open_stream(text, self._setup, ssml, allow_empty)

    def astream(
        self,
        text: str | Iterable[str] | AsyncIterable[str],
        *,
        ssml: bool | None = None,
        allow_empty: bool = True,
    ) -> AsyncGenerator[Speech, None]:
        """`stream` for ``async for``. The work is done in a thread, and cancelling the task stops it."""
        from ttsprosody.synthesis.asynchronous import stream_in_thread

        return stream_in_thread(text, self._setup, ssml, allow_empty)

    def close(self) -> None:
        """End the MBROLA processes that wait for the next sentence. It can still speak, more slowly."""
        self._setup.engine.close()

    def __enter__(self) -> "Synthesizer":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def plan(self, text: str, *, ssml: bool | None = None) -> tuple[Utterance, Prosody]:
        """What `speak` would say and how, to be inspected or edited and then given to `render`."""
        return plan_text(text, ssml, self._setup)

    def predict(self, utt: Utterance) -> Prosody:
        """The prosody of any utterance, such as one from `label` or `Utterance.from_phones`, for `render`.

        One in another language gets that language's default style, at this voice's pitch.
        """
        return predict_utterance(utt, self._setup)

    def render(self, utt: Utterance, prosody: Prosody) -> Speech:
        """Speak an utterance with exactly this prosody."""
        if not (isinstance(utt, Utterance) and isinstance(prosody, Prosody)):
            raise InputError("render takes an Utterance and then its Prosody. For text, use speak or plan.")
        return render_plan(SentencePlan(utt, prosody, self._setup))


def label(
    text: str,
    *,
    lang: str | None = None,
    voice: Voice | PathLike | None = None,
    style: Style | PathLike | None = None,
    lexicon: PathLike | None = None,
    prominence: Model | str | None = None,
    register: str = "normal",
    emoji: bool = False,
    urls: str = "short",
    punctuation: str = "none",
    ssml: bool | None = None,
    voice_dirs: Sequence[PathLike] = (),
) -> Utterance:
    """The words, syllables, phones, accents and phrases of a text. It needs no installed voice.

    The options are those of `Synthesizer` and its `speak`. A voice only implies a language and a style.

    Examples
    --------
    >>> label("Pay $2.", lang="en-US").words.text.tolist()
    ['Pay', 'two', 'dollars']
    """
    given = locals()
    front_end = load_front_end(Options(**{name: given[name] for name in given.keys() & OPTION_NAMES}))
    sentences = list(front_end.sentences(text, ssml))
    if len({utt.lang for utt in sentences}) > 1:
        raise TextError("An utterance is in one language. Label each language's part by itself.")
    return join_utterances(sentences)
