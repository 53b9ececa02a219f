"""Tunes, narrow focus and paragraphs, laid over any pitch model, from ``rules/<language>/tunes.yaml``.

Most corpora hold single statements, so a model learns few of these.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats, distinct
from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.landmarks import (
    FASTEST_SEMITONES_PER_MS,
    PhraseSyllables,
    SyllableTimes,
    last_heard_ms,
    last_words,
    nuclear_targets,
    phrase_syllables,
    syllable_times,
)

_Contour = tuple[Floats, Floats]
# The model's points this close to ours are dropped, so that the voice glides to them.
_JOIN_MS = 40.0
_FADE_MS = 20.0
_LONGEST_HOLD = 0.5
"""As a share of the last movement."""
_SHARE_BELOW_FLOOR = 0.25
_SLIGHT_RISE_SEMITONES = 1.0
_FALLING = ("statement", "early_statement", "wh", "alternative", "exclamation")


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


def _held(targets: list[tuple[float, float]], hold_ms: float) -> list[tuple[float, float]]:
    """Reach the last target early. A rise too steep for a larynx, as in a short vowel, starts higher."""
    (previous_ms, _), (last_ms, final) = targets[-2:]
    reached_ms = last_ms - min(hold_ms, _LONGEST_HOLD * (last_ms - previous_ms))
    rise = [
        (time, max(semitones, final - FASTEST_SEMITONES_PER_MS * (reached_ms - time)))
        for time, semitones in targets[:-1]
    ]
    return [*rise, (reached_ms, final), (last_ms, final)]


def _before_creak(utt: Utterance, times: SyllableTimes, share: float) -> SyllableTimes:
    """The times for a voice whose vowels follow the pitch for only this share of their length at a pause."""
    is_open = (feature_values(utt, "coda_size") == 0) & (feature_values(utt, "syllables_to_phrase_end") == 0)
    end = times.vowel_start + share * (times.vowel_end - times.vowel_start)
    return times._replace(sonorant_end=np.where(is_open, end, times.sonorant_end))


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
    if "hold_ms" in tune:
        targets = _held(targets, tune["hold_ms"])
    first_ms = max(min(targets[0][0] - _JOIN_MS, times.vowel_start[phrase.nuclear]), start_ms - 1e-6)
    return _overwrite(contour, targets, first_ms, end_ms + 1e-6)


def _with_focus(contour: _Contour, times: SyllableTimes, syllable: int, height: float) -> _Contour:
    start_ms, peak_ms = times.start[syllable], times.in_vowel(syllable, 0.45)
    start = min(float(np.interp(start_ms, *contour)), 1.0)
    peak = max(float(np.interp(peak_ms, *contour)) + height / 3, height)
    return _overwrite(contour, [(start_ms, start), (peak_ms, peak)], start_ms, times.vowel_end[syllable])


def _heard_end_ms(times: SyllableTimes, phrase: PhraseSyllables) -> float:
    return last_heard_ms(times.in_vowel(phrase.nuclear, 0.2), times.sonorant_end[phrase.last], _FADE_MS)


def _ending_at(
    contour: _Contour, times: SyllableTimes, phrase: PhraseSyllables, end_ms: float, final: float
) -> _Contour:
    """Tilt the contour from the last accent on, and keep its shape as far as a larynx can."""
    first_ms, heard_ms = times.in_vowel(phrase.nuclear, 0.2), _heard_end_ms(times, phrase)
    time_ms, semitones = contour
    knots = distinct(
        np.append(time_ms[(time_ms > first_ms) & (time_ms <= end_ms + 1e-6)], [first_ms, heard_ms])
    )
    tilt = np.interp(knots, [first_ms, heard_ms], [0, final - np.interp(heard_ms, *contour)])
    highest = final + FASTEST_SEMITONES_PER_MS * np.abs(heard_ms - knots)
    targets = list(zip(knots, np.minimum(np.interp(knots, time_ms, semitones) + tilt, highest), strict=True))
    return _overwrite(contour, targets, first_ms, end_ms + 1e-6)


def _without_late_rise(contour: _Contour, first_ms: float, end_ms: float) -> _Contour:
    """Hold the lowest pitch. Creak at the end of a fall is measured as a rise, which a model then learns."""
    time_ms, semitones = contour
    late = slice(*time_ms.searchsorted([first_ms - 1e-6, end_ms + 1e-6]))
    held = np.minimum.accumulate(semitones[late])
    if not len(held) or semitones[late][-1] < held[-1] + _SLIGHT_RISE_SEMITONES:
        return contour
    return time_ms, np.concatenate([semitones[: late.start], held, semitones[late.stop :]])


def _above_floor(prosody: Prosody, floor: float) -> Prosody:
    """Squeeze what lies below the floor. A speaker may sink into creak, where a diphone voice only growls."""
    depth = np.maximum(floor - prosody.f0_semitones, 0)
    raised = prosody.f0_semitones + (1 - _SHARE_BELOW_FLOOR) * depth
    return replace(prosody, f0_semitones=raised) if depth.any() else prosody


def _in_paragraph(utt: Utterance, prosody: Prosody, rules: Mapping[str, Any]) -> Prosody:
    """Start each later sentence of a paragraph below its first, no two in a row alike, and end it lowest."""
    position, registers = utt.sentences.position, np.array(rules["later_registers_semitones"])
    if not position.any():
        return prosody
    opening, closing = registers[(position - 1) % len(registers)], np.zeros(len(position))
    opening[utt.sentences.ends_paragraph], closing[utt.sentences.ends_paragraph] = rules["last_semitones"]
    syllable = utt.phones.syllable_index[prosody.f0_phone_index]
    sentence = utt.phrases.sentence_index[utt.words.phrase_index[utt.syllables.word_index[syllable]]]
    progress = feature_values(utt, "sentence_progress")[syllable]
    shift = (opening[sentence] * (1 - progress) + closing[sentence] * progress) * (position[sentence] > 0)
    return replace(prosody, f0_semitones=prosody.f0_semitones + shift)


def tune_names(utt: Utterance) -> list[str]:
    """Per phrase, its key in ``tunes.yaml``."""
    names, n_later = utt.phrases.tune.tolist(), feature_values(utt, "phrases_to_sentence_end")
    for index, mark in enumerate(utt.words.punctuation[last_words(utt)]):
        if names[index] == "continuation" and not mark:
            names[index] = "unpunctuated"
        elif names[index] == "statement" and n_later[index] and mark not in (";", ":", "."):
            names[index] = "early_statement"
    return names


def apply_tunes(utt: Utterance, prosody: Prosody, model: object = None) -> Prosody:
    """Give each phrase its tune, unless the pitch `model` has that among its `learned_tunes`.

    A plain statement that ends low and opens a paragraph stays as it is.
    """
    if not len(prosody.f0_semitones):
        return prosody
    rules = load_rules(utt.lang, "tunes")
    if "floor_semitones" in rules:
        prosody = _above_floor(prosody, rules["floor_semitones"])
    focus = feature_values(utt, "emphasis", "syllable") * feature_values(utt, "is_word_head")
    times, end_ms = syllable_times(utt, prosody), prosody.end_ms[utt.syllable_last_phone]
    highest_end, lowered_end = (rules["statement"][f"{key}_end_semitones"] for key in ("highest", "lowered"))
    is_content = feature_values(utt, "is_word_head") > feature_values(utt, "is_function", "syllable")
    learned = getattr(model, "learned_tunes", ())
    share = rules.get("voiced_share_of_last_vowel")
    voiced = times if share is None else _before_creak(utt, times, share)
    contour = modelled = prosody.f0_time_ms, prosody.f0_semitones
    for phrase, name in zip(phrase_syllables(utt), tune_names(utt), strict=True):
        is_focused = focus[phrase.nuclear] > 0
        tune = rules["tunes"].get(name, {})
        if name in learned and not is_focused:
            tune = tune.get("if_learned", {})
        if (
            name in _FALLING
            and "nuclear_semitones" not in tune
            and is_content[phrase.nuclear + 1 : phrase.last + 1].any()
        ):
            tune = tune | rules["tunes"].get("early_nucleus", {})
        if "alternates_with" in tune:
            places = ("phrase_in_sentence", "sentence_in_paragraph")
            if sum(feature_values(utt, place, "syllable")[phrase.first] for place in places) % 2:
                tune = tune | {"nuclear_semitones": tune["alternates_with"]}
        rises = tune.get("keeps_nucleus_under_focus", False)
        if is_focused and not rises:
            tune = tune | {
                "nuclear_semitones": rules["focus"]["nuclear_semitones"] | tune.get("after_focus", {})
            }
        if tune:
            contour = _with_tune(
                contour, voiced if "hold_ms" in tune else times, phrase, end_ms[phrase.last], tune
            )
        if name in _FALLING and "nuclear_semitones" not in tune:
            contour = _without_late_rise(contour, times.in_vowel(phrase.last, 0.5), end_ms[phrase.last])
            if np.interp(_heard_end_ms(voiced, phrase), *contour) > highest_end:
                contour = _ending_at(contour, voiced, phrase, end_ms[phrase.last], lowered_end)
        for syllable in (phrase.first + np.flatnonzero(focus[phrase.first : phrase.last + 1] > 0)).tolist():
            if not (rises and syllable == phrase.nuclear):
                contour = _with_focus(
                    contour, times, syllable, rules["focus"]["peak_semitones"][focus[syllable] - 1]
                )
    tuned = prosody if contour is modelled else prosody.with_contour(*contour)
    if "word_accents" in rules:
        from ttsprosody.models.rules.word_accents import with_word_accents

        tuned = with_word_accents(utt, tuned, rules, tune_names(utt))
    return _in_paragraph(utt, tuned, rules["paragraph"])
