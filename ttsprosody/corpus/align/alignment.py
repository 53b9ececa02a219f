"""Where the phones of an `Utterance` lie in a recording."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.utterance import Utterance, cut_sentence
from ttsprosody.files.textgrid import Interval
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.synthesis.timeline import tiers, time_utterance

LEAST_CONFIDENCE = 0.5
_STRETCH_PHONES, _LEAST_STRETCH_FIT = 10, 0.2
_LONGEST_UNTRANSCRIBED_S = 0.5


@dataclass(frozen=True, kw_only=True, eq=False)
class Alignment:
    """Times per phone, in order. What lies between two phones is a pause."""

    start_s: Floats
    end_s: Floats
    measured: Bools
    """False for a phone that a given alignment lacks, which has no length, or that it leaves unlabelled,
    which has an equal share of that stretch. Either way the times of its word are right."""
    duration_s: float
    """Of the recording."""
    fit: Floats
    """From 0 to 1: how well each phone agrees with the audio, or with the given label."""
    untranscribed_s: Floats
    """How much speech the text lacks before each phone, and after the last."""

    @property
    def confidence(self) -> float:
        """From 0 to 1. Below 0.5, the text is taken not to be that of the recording."""
        return float(self.fit.mean())

    def mismatch(self, utt: Utterance, offset_s: float = 0.0) -> str:
        """Where the text seems not to be what was said, and what to do; empty if all is well.

        `offset_s` is where a sentence starts in a long recording, in which a fault always needs its place.
        """
        if self.confidence < LEAST_CONFIDENCE and not offset_s:
            return "The text does not match the recording. Check that they belong together, and the language."
        size = min(_STRETCH_PHONES, len(self.fit))
        stretches = np.convolve(self.fit, np.full(size, 1 / size), mode="valid")
        if stretches.min() < _LEAST_STRETCH_FIT or self.confidence < LEAST_CONFIDENCE:
            first, word_index = stretches.argmin(), utt.phones.word_index
            words = " ".join(utt.words.text[word_index[first] : word_index[first + size - 1] + 1])
            time_s = offset_s + self.start_s[first]
            return f"The text does not match the recording at {time_s:.1f} s. Check the words {words!r}."
        if self.untranscribed_s.max() > _LONGEST_UNTRANSCRIBED_S:
            time_s = offset_s + np.append(0, self.end_s)[self.untranscribed_s.argmax()]
            return f"The text does not match the recording after {time_s:.1f} s. Add the words said there."
        return ""

    def tiers(self, utt: Utterance) -> dict[str, list[Interval]]:
        """``words``, ``syllables`` and ``phones``, each with one interval per row of `utt`."""
        return tiers(*time_utterance(utt, self.start_s, self.end_s))


LONG_RECORDING_S = 30.0
_LEAD_S = 0.2


def is_long(utt: Utterance, alignment: Alignment) -> bool:
    """Whether a recording is one to cut."""
    return alignment.duration_s > LONG_RECORDING_S and len(utt.sentences) > 1


def cut_sentences(utt: Utterance, alignment: Alignment) -> Iterator[tuple[Utterance, Alignment, float]]:
    """Each sentence with the whole pause after it, which the short lead of the next one overlaps.

    Its times count from the offset in seconds that comes with it.
    """
    for index in range(len(utt.sentences)):
        sentence, phones = cut_sentence(utt, index)
        earlier_s = alignment.end_s[phones.start - 1] if phones.start else 0.0
        offset_s = float(max(earlier_s, alignment.start_s[phones.start] - _LEAD_S) // FRAME_S * FRAME_S)
        next_s = alignment.start_s[phones.stop] if phones.stop < len(utt.phones) else alignment.duration_s
        times = Alignment(
            start_s=alignment.start_s[phones] - offset_s,
            end_s=alignment.end_s[phones] - offset_s,
            measured=alignment.measured[phones],
            duration_s=float(next_s - offset_s),
            fit=alignment.fit[phones],
            untranscribed_s=np.append(0, alignment.untranscribed_s[1:][phones]),
        )
        yield sentence, times, offset_s
