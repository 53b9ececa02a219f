"""Audio, with the `.pho` that made it and the times of what it says."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import PathLike
from ttsprosody.core.limits import MAX_RECORDING_RATE_HZ
from ttsprosody.core.phones import SILENCE
from ttsprosody.signal.audio import Audio, resample


class WordTiming(NamedTuple):
    """A spoken word. `span` indexes the input, where several words may share one, as those of 42 do."""

    text: str
    span: tuple[int, int]
    start: float
    end: float


class SyllableTiming(NamedTuple):
    """Its phones in IPA, and its stress: 0 none, 1 primary, 2 secondary."""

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
class Speech:
    """What was rendered. Times are in seconds from the start of `audio`."""

    audio: Audio = field(repr=False)
    """Mono float32 samples between -1 and 1."""
    sample_rate: int
    voice: str
    """The name of the voice, or of the first if there are several."""
    pho: str | None = field(repr=False)
    """None if several voices speak: then each of `parts` has its own."""
    text: str = field(default="", repr=False)
    """The input that the words' spans index."""
    is_ssml: bool = field(default=False, repr=False)
    """Whether `text` was read as markup."""
    words: Sequence[WordTiming] = field(default=(), repr=False)
    syllables: Sequence[SyllableTiming] = field(default=(), repr=False)
    phones: Sequence[PhoneTiming] = field(default=(), repr=False)
    """They cover the whole audio, with ``_`` for silence."""
    marks: Sequence[Mark] = field(default=(), repr=False)
    pitch: Sequence[PitchPoint] = field(default=(), repr=False)
    """The points of the `.pho`."""
    repairs: Sequence[str] = field(default=(), repr=False)
    """What was done about each diphone that the voice lacks."""
    parts: Sequence["Speech"] = field(default=(), repr=False)
    """After a change of voice, one `Speech` for each voice's turn; otherwise empty."""

    @property
    def duration(self) -> float:
        """In seconds."""
        return len(self.audio) / self.sample_rate

    def save(self, path: PathLike) -> None:
        """Write the format that the extension names: .wav .flac .ogg .mp3 .pho .TextGrid .json .srt .png."""
        from ttsprosody.synthesis.output import write_speech

        write_speech([self], [path])

    def resampled(self, sample_rate: int) -> "Speech":
        """The same speech, with its audio at another rate in Hz."""
        if not (isinstance(sample_rate, int | np.integer) and 1000 <= sample_rate <= MAX_RECORDING_RATE_HZ):
            raise InputError(
                f"The sample rate is {sample_rate!r}. Give a whole number of Hz from 1,000 to "
                f"{MAX_RECORDING_RATE_HZ:,}."
            )
        if sample_rate == self.sample_rate:
            return self
        audio = np.clip(resample(self.audio, self.sample_rate, sample_rate), -0.999, 0.999)
        return replace(self, audio=audio, sample_rate=sample_rate)


def pho_of(speech: Speech, voice: str = "") -> str:
    """The speech's `.pho`, which only a speech by one voice has. That must be `voice`, if one is named."""
    if speech.pho is None or voice not in ("", speech.voice):
        raise InputError("A .pho is for one voice, and this text has several. Speak each part by itself.")
    return speech.pho


class Timeline:
    """The times of several speeches, end to end. It keeps none of their audio."""

    def __init__(self) -> None:
        self.n_samples, self.sample_rate = 0, 0
        self.words: list[WordTiming] = []
        self.syllables: list[SyllableTiming] = []
        self.phones: list[PhoneTiming] = []
        self.marks: list[Mark] = []
        self.pitch: list[PitchPoint] = []

    @property
    def duration(self) -> float:
        return self.n_samples / self.sample_rate

    def add(self, speech: Speech) -> None:
        self.sample_rate = speech.sample_rate
        offset = self.duration
        self.n_samples += len(speech.audio)
        phones = _later(speech.phones, offset)
        if phones:
            phones[-1] = phones[-1]._replace(end=self.duration)
            if self.phones and self.phones[-1].phone == phones[0].phone == SILENCE:
                phones[0] = phones[0]._replace(start=self.phones.pop().start)
        self.phones += phones
        self.words += _later(speech.words, offset)
        self.syllables += _later(speech.syllables, offset)
        self.marks += _later_moments(speech.marks, offset)
        self.pitch += _later_moments(speech.pitch, offset)


def _end_to_end(speeches: Sequence[Speech], **fields: Any) -> Speech:
    timeline = Timeline()
    for speech in speeches:
        timeline.add(speech)
    times = {
        name: tuple(getattr(timeline, name)) for name in ("words", "syllables", "phones", "marks", "pitch")
    }
    audio = np.concatenate([speech.audio for speech in speeches])
    repairs = tuple(repair for speech in speeches for repair in speech.repairs)
    return replace(speeches[0], audio=audio, repairs=repairs, **times, **fields)  # type: ignore[arg-type]


def join_speech(speeches: Sequence[Speech]) -> Speech:
    """One `Speech` from several of the same sample rate."""
    if len(speeches) == 1:
        return speeches[0]
    turns: list[list[Speech]] = []
    for speech in speeches:
        if not turns or turns[-1][0].voice != speech.voice:
            turns.append([])
        turns[-1].append(speech)
    parts = tuple(_end_to_end(turn, pho="".join(speech.pho or "" for speech in turn)) for turn in turns)
    return parts[0] if len(parts) == 1 else _end_to_end(parts, pho=None, parts=parts)
