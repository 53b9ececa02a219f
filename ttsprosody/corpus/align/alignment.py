"""Where the phones of an `Utterance` lie in a recording."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.core.utterance import Utterance, cut_sentence
from ttsprosody.files.textgrid import Interval
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.synthesis.timeline import tiers, time_utterance

LEAST_CONFIDENCE = 0.5
_LONGEST_UNTRANSCRIBED_S = 0.5
_LEEWAY = 1.0
_QUOTED_WORDS = 12


class Doubt(IntEnum):
    """What is suspected of a phone; 0 is nothing."""

    UNSAID = 1
    CUT_OFF = 2
    WORDS_AFTER = 3
    WORDS_BEFORE = 4
    """Only of the first phone."""
    MISPLACED = 5
    """A given alignment has it where something else is heard."""


def _fits(fit: Floats) -> bool:
    """The mean of few phones is unsteady, so it may lie lower."""
    return bool(fit.mean() >= LEAST_CONFIDENCE - _LEEWAY / len(fit))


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
    doubt: Ints | None = None
    """A `Doubt` for each phone."""
    defect: str = ""
    """What is wrong with the recording as a whole, and the cure."""

    @property
    def confidence(self) -> float:
        """From 0 to 1. Below about 0.5, the text is taken not to be that of the recording."""
        return float(self.fit.mean())

    def _has(self, doubt: Doubt) -> Bools:
        return np.zeros(len(self.fit), bool) if self.doubt is None else np.equal(self.doubt, doubt)

    def _place(self, utt: Utterance, phones: Bools, offset_s: float) -> tuple[str, str]:
        """The time and the words of the first run of some phones."""
        first, word_index = int(phones.argmax()), utt.phones.word_index
        last = first + int(np.append(phones[first:], False).argmin()) - 1
        words = list(utt.words.text[word_index[first] : word_index[last] + 1])
        shown = words if len(words) <= _QUOTED_WORDS else [*words[:_QUOTED_WORDS], "…"]
        return f"{offset_s + self.start_s[first]:.1f} s", repr(" ".join(shown))

    def mismatch(self, utt: Utterance, offset_s: float = 0.0) -> str:
        """Why the times cannot be trusted, where, and what to do; empty if all is well.

        `offset_s` is where a sentence starts in a long recording, in which a fault always needs its place.
        """
        if self.defect:
            return self.defect
        is_cut = self._has(Doubt.CUT_OFF)
        if 0 < is_cut.mean() < 0.6 and _fits(self.fit[~is_cut]):
            time, words = self._place(utt, is_cut, offset_s)
            return (
                f"The text does not match the recording, which seems cut off at {time}: {words} is not said "
                "in full. Record it again, or end the text where the speech does."
            )
        is_unsaid = self._has(Doubt.UNSAID) | is_cut
        is_lacking = np.append(self._has(Doubt.WORDS_BEFORE)[0], self._has(Doubt.WORDS_AFTER))
        is_lacking |= self.untranscribed_s > _LONGEST_UNTRANSCRIBED_S
        is_rest_bad = is_unsaid.mean() > 0.6 or not _fits(self.fit[~is_unsaid])
        if not _fits(self.fit) and is_rest_bad and not offset_s:
            return "The text does not match the recording. Check that they belong together, and the language."
        if self._has(Doubt.MISPLACED).any():
            time, words = self._place(utt, self._has(Doubt.MISPLACED), offset_s)
            return f"Its alignment does not match the recording at {time}. Check the times of {words}."
        if is_unsaid.any() or not _fits(self.fit):
            time, words = self._place(utt, is_unsaid if is_unsaid.any() else ~is_unsaid, offset_s)
            return f"The text does not match the recording at {time}: {words} is not said. Check the words."
        if is_lacking.any():
            time_s = offset_s + np.append(0, self.end_s)[is_lacking.argmax()]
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
    # An announcement before the text is no fault of its first sentence.
    doubt = None if alignment.doubt is None else alignment.doubt * (alignment.doubt != Doubt.WORDS_BEFORE)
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
            doubt=None if doubt is None else doubt[phones],
            defect=alignment.defect,
        )
        yield sentence, times, offset_s
