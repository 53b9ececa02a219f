"""Word accents, as in Swedish, laid over any contour, from ``rules/<language>/tunes.yaml``."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values, matches
from ttsprosody.models.rules.landmarks import PhraseSyllables, SyllableTimes, phrase_syllables, syllable_times

_Targets = list[tuple[float, float]]
# The time in which the voice glides from the contour to an accent, and back.
_GLIDE_MS = 70.0
# The end of a phrase's voicing belongs to its tune.
_ENDING_MS, _LARGEST_ENDING = 140.0, 0.5
_FASTEST_SEMITONES_PER_MS = 0.09


def _places(utt: Utterance, stressed: int, phrase: PhraseSyllables) -> dict[str, int]:
    """The syllables that targets can name, as far as this word has them."""
    word = utt.syllables.word_index
    later = range(stressed + 1, int(word.searchsorted(word[stressed], side="right")))
    places = {"stressed": stressed}
    if stressed > phrase.first:
        places["previous"] = stressed - 1
    if later:
        places["next"] = later[0]
    if secondary := [one for one in later if utt.syllables.stress[one] == 2]:
        places["secondary"] = secondary[-1]
    return places


def choose_accents(utt: Utterance, rules: Sequence[Mapping[str, Any]]) -> dict[int, str]:
    """For the stressed syllable of each accented word, the accent of the first rule that holds."""
    holds = [matches(utt, rule.get("when", {}), "syllable") for rule in rules]
    spellings, is_accented = feature_values(utt, "word", "syllable"), feature_values(utt, "accent") > 0
    chosen: dict[int, str] = {}
    for phrase in phrase_syllables(utt):
        for syllable in filter(is_accented.__getitem__, range(phrase.first, phrase.last + 1)):
            has_secondary = "secondary" in _places(utt, syllable, phrase)
            for rule, held in zip(rules, holds, strict=True):
                if (
                    held[syllable]
                    and rule.get("secondary_stress", has_secondary) == has_secondary
                    and re.search(rule.get("spelling", ""), spellings[syllable])
                ):
                    chosen[syllable] = rule["accent"]
                    break
    return chosen


def _timed(shape: Sequence[Sequence[Any]], places: Mapping[str, int], times: SyllableTimes) -> _Targets:
    return sorted(
        (times.vowel_start[at] + share * (times.sonorant_end[at] - times.vowel_start[at]), semitones)
        for place, share, semitones in shape
        if (at := places.get(place)) is not None
    )


def _ending_by(targets: _Targets, from_ms: float, limit_ms: float) -> _Targets:
    """Squeeze the targets that would come too late."""
    knee_ms = max([from_ms, *(time for time, _ in targets[:-1] if time < limit_ms - _GLIDE_MS)])
    if targets[-1][0] <= max(limit_ms, knee_ms):
        return targets
    scale = (limit_ms - knee_ms) / (targets[-1][0] - knee_ms)
    return [(min(time, knee_ms + (time - knee_ms) * scale), semitones) for time, semitones in targets]


def _reachable(targets: _Targets) -> Iterator[tuple[float, float]]:
    """Stop short of a target that is too far for a larynx. In reverse order, start nearer to one."""
    last_ms, last = targets[0]
    for time, semitones in targets:
        reach = _FASTEST_SEMITONES_PER_MS * abs(time - last_ms)
        last_ms, last = time, min(max(semitones, last - reach), last + reach)
        yield last_ms, last


def _phrase_accents(
    utt: Utterance,
    prosody: Prosody,
    times: SyllableTimes,
    phrase: PhraseSyllables,
    accents: Mapping[int, Mapping[str, Any]],
    size: float,
    focus_peaks: Sequence[float],
) -> Iterator[_Targets]:
    """The targets of each accent in a phrase, about the level that the contour has there."""
    start_ms, end_ms = times.start[phrase.first], times.sonorant_end[phrase.last]
    emphasis, free_ms = feature_values(utt, "emphasis", "syllable"), start_ms
    for syllable in filter(accents.__contains__, range(phrase.first, phrase.last + 1)):
        accent, vowel_ms = accents[syllable], times.vowel_start[syllable]
        is_main = syllable == phrase.nuclear or emphasis[syllable] > 0
        shape = accent.get("nuclear", accent["targets"]) if is_main else accent["targets"]
        targets = _timed(shape, _places(utt, syllable, phrase), times)
        if not (targets := [target for target in targets if target[0] >= min(free_ms, vowel_ms)]):
            continue
        limit_ms = end_ms - min(_ENDING_MS, _LARGEST_ENDING * (end_ms - vowel_ms))
        targets = _ending_by(targets, vowel_ms, limit_ms)
        # At a main accent the contour shows the tune or the focus, and not the speaker's level.
        from_ms, to_ms = (start_ms, vowel_ms) if is_main else (targets[0][0], targets[-1][0])
        level = float(prosody.semitones_at(np.linspace(from_ms, to_ms, 16)).mean())
        scale, peak = size, max(semitones for _, semitones in targets)
        if emphasis[syllable] > 0 and peak > 0:
            scale = max(size, (focus_peaks[emphasis[syllable] - 1] - level) / peak)
        yield list(_reachable([(time, level + scale * semitones) for time, semitones in targets]))
        free_ms = targets[-1][0] + _GLIDE_MS


def with_word_accents(
    utt: Utterance, prosody: Prosody, rules: Mapping[str, Any], tunes: Sequence[str]
) -> Prosody:
    """Redraw each accented word, and leave each phrase its end.

    `rules` is the language's ``tunes.yaml``, and `tunes` names the tune of each phrase.
    """
    section, times, time_ms = rules["word_accents"], syllable_times(utt, prosody), prosody.f0_time_ms
    accents = {at: section["accents"][name] for at, name in choose_accents(utt, section["rules"]).items()}
    drawn: _Targets = []
    is_kept, peaks = np.ones(len(time_ms), dtype=bool), rules["focus"]["peak_semitones"]
    for phrase, tune in zip(phrase_syllables(utt), tunes, strict=True):
        size = rules["tunes"].get(tune, {}).get("range", 1)
        if not (shapes := list(_phrase_accents(utt, prosody, times, phrase, accents, size, peaks))):
            continue
        back_ms = min(shapes[-1][-1][0] + _ENDING_MS, times.sonorant_end[phrase.last])
        back = back_ms, float(prosody.semitones_at(back_ms))
        shapes[-1] = list(_reachable([back, *shapes[-1][::-1]]))[::-1]
        for targets in shapes:
            first_ms = max(targets[0][0] - _GLIDE_MS, times.start[phrase.first] + 1e-6)
            is_kept &= (time_ms < first_ms) | (time_ms > min(targets[-1][0] + _GLIDE_MS, back_ms) + 1e-6)
            drawn += targets
    kept = zip(time_ms[is_kept], prosody.f0_semitones[is_kept], strict=True)
    return prosody.with_contour(*np.array([*kept, *drawn]).T)
