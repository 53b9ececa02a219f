"""Where the phones of an `Utterance` lie in a recording."""

from dataclasses import dataclass

import numpy as np

from ttsprosody.core.tables import Bools, Floats, Ints
from ttsprosody.core.textgrid import Interval
from ttsprosody.core.utterance import Utterance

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

    def _intervals(self, first: Ints, last: Ints, labels: list[str]) -> list[Interval]:
        times = zip(self.start_s[first].tolist(), self.end_s[last].tolist(), labels, strict=True)
        return [Interval(*row) for row in times]

    def tiers(self, utt: Utterance) -> dict[str, list[Interval]]:
        """``words``, ``syllables`` and ``phones``, each with one interval per row of `utt`."""
        symbols, every = utt.phones.symbol, np.arange(len(utt.phones))
        first, last = utt.syllable_first_phone, utt.syllable_last_phone
        syllables = [
            ("", "ˈ", "ˌ")[stress] + "".join(symbols[start : end + 1])
            for stress, start, end in zip(utt.syllables.stress, first, last, strict=True)
        ]
        return {
            "words": self._intervals(utt.word_first_phone, utt.word_last_phone, list(utt.words.text)),
            "syllables": self._intervals(first, last, syllables),
            "phones": self._intervals(every, every, list(symbols)),
        }
