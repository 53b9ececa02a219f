"""Word accents, as in Swedish, laid over any contour, from ``rules/<language>/tunes.yaml``."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values, matches
from ttsprosody.models.rules.landmarks import PhraseSyllables, SyllableTimes, phrase_syllables, syllable_times

_Targets = list[tuple[float, float]]
# The time in which the voice glides from the contour to an accent, and back.
_GLIDE_MS = 70.0
# The end of a phrase's voicing belongs to its tune.
_ENDING_MS, _LARGEST_ENDING = 110.0, 0.4
_FASTEST_SEMITONES_PER_MS = 0.08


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
    """Stop short of a target that is too far for a larynx."""
    last_ms, last = targets[0]
    for time, semitones in targets:
        reach = _FASTEST_SEMITONES_PER_MS * (time - last_ms)
        last_ms, last = time, min(max(semitones, last - reach), last + reach)
        yield last_ms, last


def _mean(contour: tuple[Floats, Floats], first_ms: float, last_ms: float) -> float:
    return float(np.interp(np.linspace(first_ms, last_ms, 16), *contour).mean())


def with_word_accents(
    utt: Utterance, prosody: Prosody, rules: Mapping[str, Any], tunes: Sequence[str]
) -> Prosody:
    """Redraw each accented word about the level that it has, and leave each phrase its end.

    `rules` is the language's ``tunes.yaml``, and `tunes` names the tune of each phrase.
    """
    section, times = rules["word_accents"], syllable_times(utt, prosody)
    chosen, emphasis = choose_accents(utt, section["rules"]), feature_values(utt, "emphasis", "syllable")
    contour = time_ms, semitones = prosody.f0_time_ms, prosody.f0_semitones
    drawn: _Targets = []
    is_kept = np.ones(len(time_ms), dtype=bool)
    for phrase, tune in zip(phrase_syllables(utt), tunes, strict=True):
        start_ms, end_ms = times.start[phrase.first], times.sonorant_end[phrase.last]
        accents: list[_Targets] = []
        for syllable in filter(chosen.__contains__, range(phrase.first, phrase.last + 1)):
            accent, vowel_ms = section["accents"][chosen[syllable]], times.vowel_start[syllable]
            is_main = syllable == phrase.nuclear or emphasis[syllable] > 0
            shape = accent.get("nuclear", accent["targets"]) if is_main else accent["targets"]
            targets = _timed(shape, _places(utt, syllable, phrase), times)
            free_ms = accents[-1][-1][0] + _GLIDE_MS if accents else start_ms
            targets = [target for target in targets if target[0] >= min(free_ms, vowel_ms)]
            if not targets:
                continue
            limit_ms = end_ms - min(_ENDING_MS, _LARGEST_ENDING * (end_ms - vowel_ms))
            targets = _ending_by(targets, vowel_ms, limit_ms)
            # From the last accent on, the contour shows the tune and not the speaker's level.
            level = _mean(contour, *((start_ms, vowel_ms) if is_main else (targets[0][0], targets[-1][0])))
            size, peak = rules["tunes"].get(tune, {}).get("range", 1), max(one for _, one in targets)
            if emphasis[syllable] > 0 and peak > 0:
                size = max(size, (rules["focus"]["peak_semitones"][emphasis[syllable] - 1] - level) / peak)
            accents.append(list(_reachable([(time, level + size * one) for time, one in targets])))
        for index, targets in enumerate(accents):
            first_ms, last_ms = targets[0][0] - _GLIDE_MS, targets[-1][0] + _GLIDE_MS
            if index + 1 == len(accents):
                last_ms = min(last_ms + _GLIDE_MS, end_ms)
                targets.append((last_ms, float(np.interp(last_ms, *contour))))
            is_kept &= (time_ms < max(first_ms, start_ms - 1e-6)) | (time_ms > last_ms + 1e-6)
            drawn += targets
    return prosody.with_contour(
        *np.array([*zip(time_ms[is_kept], semitones[is_kept], strict=True), *drawn]).T
    )
