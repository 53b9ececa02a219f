"""The times of words, syllables and phones in audio, and their tiers in a TextGrid."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from ttsprosody.core.columns import Floats
from ttsprosody.core.phonetics.ipa import SILENCE, STRESS_MARKS
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import InputError
from ttsprosody.signal.audio import Audio

if TYPE_CHECKING:
    from ttsprosody.files.textgrid import Interval


class WordTiming(NamedTuple):
    """A spoken word. `span` is where it starts and ends in the input. The words of 42 share one."""

    text: str
    span: tuple[int, int]
    start: float
    end: float


class SyllableTiming(NamedTuple):
    """A syllable, with its phones in IPA and its stress: 0 none, 1 primary, 2 secondary."""

    phones: tuple[str, ...]
    stress: int
    start: float
    end: float


class PhoneTiming(NamedTuple):
    """A phone in IPA, or as `render` was given it; ``_`` is silence."""

    phone: str
    start: float
    end: float


class Mark(NamedTuple):
    """Where an SSML ``<mark>`` fell."""

    name: str
    time: float


class PitchPoint(NamedTuple):
    """A corner of the melody, which runs straight in Hz from one to the next."""

    time: float
    f0_hz: float


_Stretch = TypeVar("_Stretch", WordTiming, SyllableTiming, PhoneTiming)
_Moment = TypeVar("_Moment", Mark, PitchPoint)


def _later(rows: Sequence[_Stretch], offset: float) -> list[_Stretch]:
    return [row._replace(start=row.start + offset, end=row.end + offset) for row in rows]


def _later_moments(rows: Sequence[_Moment], offset: float) -> list[_Moment]:
    return [row._replace(time=row.time + offset) for row in rows]


@dataclass(frozen=True, kw_only=True, eq=False)
class TimedAudio:
    """The part of `Speech` that can be written to a file."""

    audio: Audio = field(repr=False)
    """Mono float32 samples between -1 and 1."""
    sample_rate: int
    """In Hz."""
    voice: str
    """The name of the voice, or of the first if there are several."""
    engine: str = field(default="mbrola", repr=False)
    """What rendered it: ``mbrola`` or ``builtin``."""
    pho: str | None = field(repr=False)
    """The `.pho` that was rendered. None if several voices speak: then each of `parts` has its own."""
    text: str = field(default="", repr=False)
    """The input that the words' spans index."""
    is_ssml: bool = field(default=False, repr=False)
    """Whether `text` was read as markup."""
    words: Sequence[WordTiming] = field(default=(), repr=False)
    sentence_starts: Sequence[int] = field(default=(0,), repr=False)
    """The index in `words` of each sentence's first."""
    syllables: Sequence[SyllableTiming] = field(default=(), repr=False)
    phones: Sequence[PhoneTiming] = field(default=(), repr=False)
    """The phones with their times. They cover the whole audio, with ``_`` for silence."""
    marks: Sequence[Mark] = field(default=(), repr=False)
    pitch: Sequence[PitchPoint] = field(default=(), repr=False)
    """The pitch points of the `.pho`."""

    @property
    def duration(self) -> float:
        """The length of the audio in seconds."""
        return len(self.audio) / self.sample_rate


def pho_of(speech: TimedAudio, voice: str = "") -> str:
    """The speech's `.pho`, which only a speech by one voice has. That must be `voice`, if one is named."""
    if speech.pho is None or voice not in ("", speech.voice):
        raise InputError("A .pho is for one voice, and this text has several. Speak each part by itself.")
    return speech.pho


class Timeline:
    """The times of several speeches, end to end. It keeps none of their audio."""

    def __init__(self) -> None:
        self.n_samples, self.sample_rate, self.engine = 0, 0, ""
        self.n_words = 0
        self.sentence_starts: list[int] = []
        self.words: list[WordTiming] = []
        self.syllables: list[SyllableTiming] = []
        self.phones: list[PhoneTiming] = []
        self.marks: list[Mark] = []
        self.pitch: list[PitchPoint] = []

    @property
    def duration(self) -> float:
        return self.n_samples / self.sample_rate

    def add(self, speech: TimedAudio) -> None:
        self.sample_rate, self.engine = speech.sample_rate, speech.engine
        offset = self.duration
        self.n_samples += len(speech.audio)
        phones = _later(speech.phones, offset)
        if phones:
            phones[-1] = phones[-1]._replace(end=self.duration)
            if self.phones and self.phones[-1].phone == phones[0].phone == SILENCE:
                phones[0] = phones[0]._replace(start=self.phones.pop().start)
        self.phones += phones
        self.sentence_starts += [self.n_words + first for first in speech.sentence_starts if speech.words]
        self.n_words += len(speech.words)
        self.words += _later(speech.words, offset)
        self.syllables += _later(speech.syllables, offset)
        self.marks += _later_moments(speech.marks, offset)
        self.pitch += _later_moments(speech.pitch, offset)


def time_utterance(
    utt: Utterance, start_s: Floats, end_s: Floats
) -> tuple[tuple[WordTiming, ...], tuple[SyllableTiming, ...], tuple[PhoneTiming, ...]]:
    """Each word, syllable and phone with its times, from those of the phones."""
    symbols, start, end, token = (
        utt.phones.symbol.tolist(),
        start_s.tolist(),
        end_s.tolist(),
        utt.words.token_index,
    )
    spans = zip(utt.tokens.start[token].tolist(), utt.tokens.end[token].tolist(), strict=True)
    word_times = start_s[utt.word_first_phone].tolist(), end_s[utt.word_last_phone].tolist()
    extents = utt.syllable_first_phone.tolist(), utt.syllable_last_phone.tolist()
    syllables = tuple(
        SyllableTiming(tuple(symbols[first : last + 1]), stress, start[first], end[last])
        for stress, first, last in zip(utt.syllables.stress.tolist(), *extents, strict=True)
    )
    words = tuple(map(WordTiming, utt.words.text, spans, *word_times))
    return words, syllables, tuple(map(PhoneTiming, symbols, start, end))


def tiers(
    words: Sequence[WordTiming], syllables: Sequence[SyllableTiming], phones: Sequence[PhoneTiming]
) -> dict[str, list["Interval"]]:
    """The three tiers of every TextGrid that we write, of synthetic speech and of recordings."""
    from ttsprosody.files.textgrid import Interval

    return {
        "words": [Interval(word.start, word.end, word.text) for word in words],
        "syllables": [
            Interval(one.start, one.end, STRESS_MARKS[one.stress] + "".join(one.phones)) for one in syllables
        ],
        "phones": [Interval(one.start, one.end, one.phone) for one in phones if one.phone != SILENCE],
    }
