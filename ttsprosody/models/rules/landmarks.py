"""The moments of a phrase to which rule-made pitch targets are tied."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.phonetics.ipa import ONSET
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.features.registry import parent_index

NASAL_SONORITY = 4
"""A phone of this sonority or more can carry a tone."""
FASTEST_SEMITONES_PER_MS = 0.07
"""No tune or ToBI tone asks a larynx to move faster."""
# How much room the last syllable needs for a target of its own, and any two targets between them.
_ROOM_MS = 25.0


class SyllableTimes(NamedTuple):
    """Per syllable, in ms."""

    start: Floats
    vowel_start: Floats
    vowel_end: Floats
    sonorant_end: Floats
    """Where the part that can carry a tone ends."""

    def in_vowel(self, syllable: int, fraction: float) -> float:
        return self.vowel_start[syllable] + fraction * (self.vowel_end[syllable] - self.vowel_start[syllable])


def syllable_times(utt: Utterance, prosody: Prosody) -> SyllableTimes:
    start_ms, end_ms, nucleus = prosody.start_ms, prosody.end_ms, utt.syllable_nucleus
    sonorant_end = end_ms[nucleus]
    tonal = (utt.phones.part != ONSET) & (feature_values(utt, "sonority") >= NASAL_SONORITY)
    np.maximum.at(sonorant_end, utt.phones.syllable_index[tonal], end_ms[tonal])
    return SyllableTimes(start_ms[utt.syllable_first_phone], start_ms[nucleus], end_ms[nucleus], sonorant_end)


def last_heard_ms(start_ms: float, end_ms: float, fade_ms: float) -> float:
    """When a phrase's last movement must arrive, as voicing fades before its end. It keeps half its time."""
    return float(max(end_ms - fade_ms, (start_ms + end_ms) / 2))


def last_words(utt: Utterance) -> Ints:
    """Per phrase, the index of its last word."""
    return utt.words.phrase_index.searchsorted(np.arange(len(utt.phrases)), side="right") - 1


class PhraseSyllables(NamedTuple):
    first: int
    nuclear: int
    last: int


def phrase_syllables(utt: Utterance) -> Iterator[PhraseSyllables]:
    edges = parent_index(utt, "syllable", "phrase").searchsorted(np.arange(len(utt.phrases) + 1)).tolist()
    for index, nuclear in enumerate(np.flatnonzero(feature_values(utt, "is_nuclear")).tolist()):
        yield PhraseSyllables(edges[index], nuclear, edges[index + 1] - 1)


def _penultimate_ms(times: SyllableTimes, phrase: PhraseSyllables) -> float:
    """Late in the last vowel but one. An accent in the last two syllables pushes it into the last."""
    _, nuclear, last = phrase
    if nuclear < last - 1:
        return times.in_vowel(last - 1, 0.7)
    start = times.vowel_start[last]
    return start + (0.7 if nuclear == last else 0.3) * (times.sonorant_end[last] - start)


def nuclear_targets(
    times: SyllableTimes, phrase: PhraseSyllables, shape: Mapping[str, float]
) -> list[tuple[float, float]]:
    """Put a shape's targets at their times, from the nuclear syllable to the end of the phrase.

    The landmarks are ``before`` (the nuclear syllable starts), ``accent`` (in its vowel), ``after`` (in the
    next vowel), ``last`` (the last vowel starts) and ``end``. If the nuclear syllable is the last, they
    crowd into it; ``last`` is left out where there is no room for it. ``penultimate``, the peak of a final
    rise and fall, stands in place of ``last``, and of an ``after`` that leaves it no room.
    """
    _, nuclear, last = phrase
    vowel_start, end = times.vowel_start[nuclear], times.sonorant_end[last]
    if nuclear == last:
        accent, after = (vowel_start + share * (end - vowel_start) for share in (0.2, 0.55))
    else:
        accent = times.in_vowel(nuclear, 0.5)
        after = times.in_vowel(nuclear + 1, 0.2 if nuclear + 1 == last else 0.5)
    moments = {"before": times.start[nuclear], "accent": accent, "after": after}
    if "penultimate" in shape:
        if nuclear >= last - 2:
            del moments["after"]
        moments["penultimate"] = _penultimate_ms(times, phrase)
    elif times.vowel_start[last] > after + _ROOM_MS:
        moments["last"] = times.vowel_start[last]
    moments["end"] = end
    return [(time, shape[name]) for name, time in moments.items() if name in shape]
