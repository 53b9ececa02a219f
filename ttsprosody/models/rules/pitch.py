"""Pitch by rule, from ``rules/<language>/pitch.yaml``: downstepped accents on a declining baseline."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.landmarks import (
    PhraseSyllables,
    SyllableTimes,
    nuclear_targets,
    phrase_syllables,
    syllable_times,
)
from ttsprosody.models.storage import Stateless

_Targets = list[tuple[float, float]]
_CLOSEST_TARGETS_MS = 20.0


def _phrase_targets(
    utt: Utterance, times: SyllableTimes, phrase: PhraseSyllables, rules: Mapping[str, Any]
) -> _Targets:
    first, nuclear, last = phrase
    start, end = times.start[first], times.sonorant_end[last]
    strength = feature_values(utt, "prominence_score", "syllable")
    top, bottom = rules["baseline_semitones"]

    def baseline(time: float) -> float:
        return top + (bottom - top) * (time - start) / max(end - start, rules["shortest_declination_ms"])

    def height(number: int, syllable: int) -> float:
        downstepped = rules["accent_semitones"] * rules["downstep"] ** number
        return (
            max(downstepped, rules["smallest_accent_semitones"])
            * min(max(strength[syllable], 0.5), 1.6) ** 0.5
        )

    targets = [(start, top)]
    accents = first + np.flatnonzero(feature_values(utt, "accent")[first:nuclear])
    for number, syllable in enumerate(accents.tolist()):
        peak, rise = times.in_vowel(syllable, rules["peak_in_vowel"]), height(number, syllable)
        if utt.syllables.word_index[syllable + 1] != utt.syllables.word_index[syllable]:
            peak = min(peak, times.sonorant_end[syllable])  # A late peak does not leave its word.
        # Between close accents the pitch has no time to sag to the baseline.
        gap_ms = times.start[syllable] - targets[-1][0]
        sag = max(0.0, 1 - gap_ms / rules["sag_ms"]) * (targets[-1][1] - baseline(targets[-1][0])) * 0.6
        targets += [
            (times.start[syllable], baseline(times.start[syllable]) + sag),
            (peak, baseline(peak) + rise),
        ]
    peak = baseline(times.vowel_start[nuclear]) + height(len(accents), nuclear)
    final = rules["final_semitones"]
    shape = {name: final + share * (peak - final) for name, share in rules["nuclear_shape"].items()}
    for time, semitones in nuclear_targets(times, phrase, shape):
        if time > targets[-1][0] + _CLOSEST_TARGETS_MS or time > times.start[nuclear]:
            targets.append((max(time, targets[-1][0] + 1), semitones))
    return targets


class RulePitch(Stateless):
    """Says every phrase as a statement; `ttsprosody.models.tunes` makes questions and continuations of it."""

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        rules, times = load_rules(utt.lang, "pitch"), syllable_times(utt, prosody)
        later_phrase = feature_values(utt, "phrase_in_sentence") > 0
        ranges = rules["later_phrase_range"] ** later_phrase
        floor = rules["final_semitones"]
        targets = [
            (time, floor + (semitones - floor) * scale)
            for phrase, scale in zip(phrase_syllables(utt), ranges.tolist(), strict=True)
            for time, semitones in _phrase_targets(utt, times, phrase, rules)
        ]
        return prosody.with_contour(*np.array(targets).T)

    def describe(self) -> str:
        return (
            "Each accent is a peak over a baseline that declines through its phrase, lower than the last. "
            "The last accent falls to the bottom of the range. The values are in the language's pitch.yaml."
        )
