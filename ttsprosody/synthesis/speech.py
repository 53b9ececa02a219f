"""Audio, with the `.pho` that made it and the times of what it says."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import MAX_RECORDING_RATE_HZ
from ttsprosody.signal.audio import resample
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.timeline import TimedAudio, Timeline


@dataclass(frozen=True, kw_only=True, eq=False)
class Speech(TimedAudio):
    """What was rendered. Times are in seconds from the start of `audio`."""

    repairs: Sequence[str] = field(default=(), repr=False)
    """What was done about each diphone that the voice lacks."""
    parts: Sequence["Speech"] = field(default=(), repr=False)
    """After a change of voice, one `Speech` for each voice's turn; otherwise empty."""

    def save(self, path: PathLike) -> None:
        """Write in the format of the path's extension.

        Audio is .wav .flac .ogg .opus .mp3 .aac or .m4b, and the rest .pho .TextGrid .PitchTier .json .srt
        .vtt or .png.
        """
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


def _end_to_end(speeches: Sequence[Speech], **fields: Any) -> Speech:
    timeline = Timeline()
    for speech in speeches:
        timeline.add(speech)
    names = ("sentence_starts", "words", "syllables", "phones", "marks", "pitch")
    times = {name: tuple(getattr(timeline, name)) for name in names}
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
