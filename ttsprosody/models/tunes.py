"""Sentence tunes and narrow focus, laid over any pitch model, from ``rules/<language>/tunes.yaml``.

Read corpora hold almost no questions, so no model can learn these.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.tables import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.landmarks import (
    PhraseSyllables,
    SyllableTimes,
    nuclear_targets,
    phrase_syllables,
    syllable_times,
)

_Contour = tuple[Floats, Floats]
# The model's points this close to ours are dropped, so that the voice glides to them.
_JOIN_MS = 40.0


def _overwrite(
    contour: _Contour, targets: list[tuple[float, float]], first_ms: float, last_ms: float
) -> _Contour:
    time_ms, semitones = contour
    before, after = time_ms < first_ms, time_ms > last_ms
    new_ms, new_semitones = np.array(targets).T
    return (
        np.concatenate([time_ms[before], new_ms, time_ms[after]]),
        np.concatenate([semitones[before], new_semitones, semitones[after]]),
    )


def _with_tune(
    contour: _Contour, times: SyllableTimes, phrase: PhraseSyllables, end_ms: float, tune: Mapping[str, Any]
) -> _Contour:
    time_ms, semitones = contour
    start_ms = times.start[phrase.first]
    inside = (time_ms >= start_ms - 1e-6) & (time_ms <= end_ms + 1e-6)
    # The register fades towards the end of the phrase, where a fall must still reach the bottom.
    fade = np.interp(
        time_ms, [times.vowel_end[phrase.nuclear], end_ms + 1], [1, tune.get("final_register", 1)]
    )
    shifted = semitones * tune.get("range", 1) + tune.get("register_semitones", 0) * fade
    contour = time_ms, np.where(inside, shifted, semitones)
    if "nuclear_semitones" not in tune:
        return contour
    targets = nuclear_targets(times, phrase, tune["nuclear_semitones"])
    first_ms = max(min(targets[0][0] - _JOIN_MS, times.vowel_start[phrase.nuclear]), start_ms - 1e-6)
    return _overwrite(contour, targets, first_ms, end_ms + 1e-6)


def _with_focus(contour: _Contour, times: SyllableTimes, syllable: int, height: float) -> _Contour:
    start_ms, peak_ms = times.start[syllable], times.in_vowel(syllable, 0.45)
    start = min(float(np.interp(start_ms, *contour)), 1.0)
    peak = max(float(np.interp(peak_ms, *contour)) + height / 3, height)
    return _overwrite(contour, [(start_ms, start), (peak_ms, peak)], start_ms, times.vowel_end[syllable])


def apply_tunes(utt: Utterance, prosody: Prosody) -> Prosody:
    """Give each phrase its tune. A statement without emphasis stays as the pitch model made it."""
    rules = load_rules(utt.lang, "tunes")
    focus = feature_values(utt, "emphasis", "syllable") * feature_values(utt, "is_word_head")
    if not (focus > 0).any() and not any(tune in rules["tunes"] for tune in utt.phrases.tune):
        return prosody
    times, end_ms = syllable_times(utt, prosody), prosody.end_ms[utt.syllable_last_phone]
    contour = prosody.f0_time_ms, prosody.f0_semitones
    for phrase, name in zip(phrase_syllables(utt), utt.phrases.tune, strict=True):
        tune = rules["tunes"].get(name, {})
        is_focused, rises = focus[phrase.nuclear] > 0, tune.get("keeps_nucleus_under_focus", False)
        if is_focused and not rises:
            tune = tune | {
                "nuclear_semitones": rules["focus"]["nuclear_semitones"] | tune.get("after_focus", {})
            }
        contour = _with_tune(contour, times, phrase, end_ms[phrase.last], tune)
        for syllable in (phrase.first + np.flatnonzero(focus[phrase.first : phrase.last + 1] > 0)).tolist():
            if not (rises and syllable == phrase.nuclear):
                contour = _with_focus(
                    contour, times, syllable, rules["focus"]["peak_semitones"][focus[syllable] - 1]
                )
    return prosody.with_contour(*contour)
