"""ToBI tones, drawn over any melody: from the words that have them, to targets, to a contour."""

import logging
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ttsprosody.core.columns import Bools, Ints
from ttsprosody.core.draft import UNACCENTED
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.nucleus import ACCENTED
from ttsprosody.synthesis.edits.tones.placing import Gesture, PitchScale, Placer, TonedPhrase
from ttsprosody.synthesis.edits.tones.speed import Run, gaps_ms, spaced, with_runs
from ttsprosody.text.documents.tones import ASKED_PROMINENCE, tone_rules

_APPROACH_MS = 100.0
"""The old melody is left this long before an accent's first target, or where its word starts."""
_MOST_LENGTHENING = 1.75
_LEAST_SHARE = 0.5
"""Of their size. Tones that shrink further are hard to tell apart."""


def _of_kind(prosody: Prosody, section: str) -> dict[int, str]:
    return {word: name for word, name in prosody.tones if name in tone_rules()[section]}


def _word_ranges(utt: Utterance, prosody: Prosody) -> Iterator[range]:
    """The phrases, as boundary tones cut them."""
    ends = {*np.flatnonzero(utt.words.boundary == 2).tolist(), *_of_kind(prosody, "boundaries")}
    stops = sorted({end + 1 for end in ends} | {len(utt.words)})
    return (range(first, stop) for first, stop in pairwise([0, *stops]))


def accented_words(utt: Utterance, prosody: Prosody) -> Bools:
    return np.where(np.isnan(prosody.prominence), utt.words.prominence, prosody.prominence) >= ACCENTED


def with_tones(
    utt: Utterance, prosody: Prosody, accents: Mapping[int, str], ends: Mapping[int, str]
) -> Prosody:
    """Note tones by word, and the accents and breaks that follow from them. Nothing is drawn yet."""
    accents, ends = _of_kind(prosody, "accents") | dict(accents), _of_kind(prosody, "boundaries") | dict(ends)
    prosody = replace(prosody, tones=tuple(sorted([*accents.items(), *ends.items()], key=lambda one: one[0])))
    prominence, boundary = prosody.prominence.copy(), prosody.boundary.copy()
    prominence[list(accents)] = np.fmax(prominence[list(accents)], ASKED_PROMINENCE)
    boundary[list(ends)] = np.fmax(boundary[list(ends)], 2)
    for words in _word_ranges(utt, prosody):
        if words[-1] in ends and (asked := [word for word in words if word in accents]):
            tail = slice(asked[-1] + 1, words.stop)
            prominence[tail] = np.fmin(prominence[tail], UNACCENTED)
    return replace(prosody, prominence=prominence, boundary=boundary)


def _phrases(utt: Utterance, prosody: Prosody, touched: set[int]) -> Iterator[TonedPhrase]:
    accents, ends, endings = (
        _of_kind(prosody, "accents"),
        _of_kind(prosody, "boundaries"),
        tone_rules()["endings"],
    )
    owner, is_accented = utt.syllables.word_index, accented_words(utt, prosody)
    heads: Ints = np.flatnonzero(feature_values(utt, "is_word_head"))
    for words in _word_ranges(utt, prosody):
        first, stop = np.searchsorted(owner, [words.start, words.stop]).tolist()
        if touched.isdisjoint(words) or first == stop:
            continue
        own = heads[(heads >= first) & (heads < stop)]
        chosen = own[is_accented[owner[own]]].tolist() or own[-1:].tolist()
        tones = {syllable: accents.get(owner[syllable], "") for syllable in chosen}
        boundary = ends.get(words[-1], "")
        if tones[chosen[-1]] and not boundary:
            boundary = endings.get(utt.phrases.tune[utt.words.phrase_index[words[-1]]], endings["otherwise"])
        yield TonedPhrase(first, stop - 1, tones, boundary)


def _share(gesture: Gesture, *, at_ease: bool = False) -> float:
    """The time that it has, over the time that it needs."""
    room_ms = gesture.last_ms - gesture.first_ms
    return float(room_ms / gaps_ms(gesture.targets, np.inf if at_ease else room_ms).sum())


def _runs(utt: Utterance, prosody: Prosody, placer: Placer, phrase: TonedPhrase) -> Iterator[Run]:
    """From an accent that was asked for, the pitch runs straight to the next accent of either kind."""
    times, syllables = placer.times, list(phrase.accents)
    for gesture in placer.gestures(phrase):
        syllable, targets = gesture.syllable, spaced(gesture.targets, gesture.first_ms, gesture.last_ms)
        place, word = syllables.index(syllable), utt.syllables.word_index[syllable]
        is_nuclear, tone = syllable == syllables[-1], phrase.accents[syllable]
        if _share(gesture) < _LEAST_SHARE:
            logging.getLogger(__name__).warning(
                "%r is too short for %s, which gets %d%% of its movement. Lengthen the word first.",
                utt.words.text[word],
                f"{tone} {phrase.boundary * is_nuclear}".strip(),
                100 * max(_share(gesture), 0),
            )
        from_ms = min(prosody.start_ms[utt.word_first_phone[word]], targets[0][0] - _APPROACH_MS)
        earliest_ms = times.vowel_end[syllables[place - 1]] if place else times.start[phrase.first]
        if not tone:
            from_ms = times.start[syllable]
        elif place and phrase.accents[syllables[place - 1]]:
            from_ms = -np.inf
        else:
            from_ms = max(from_ms, earliest_ms)
        until_ms = gesture.last_ms
        if is_nuclear:
            end_ms = prosody.end_ms[utt.syllable_last_phone[phrase.last]]
            until_ms = end_ms if placer.is_paused(phrase.last) else times.sonorant_end[phrase.last]
            targets.append((until_ms, targets[-1][1]))
        yield Run(from_ms, targets, until_ms)


def draw_tones(
    utt: Utterance, prosody: Prosody, touched: set[int], scale: PitchScale | None = None
) -> Prosody:
    """Draw all the tones of each phrase that holds one of the `touched` words."""
    placer = Placer(utt, prosody, scale or PitchScale(np.ones(len(utt.words)), np.zeros(len(utt.words))))
    runs = [run for phrase in _phrases(utt, prosody, touched) for run in _runs(utt, prosody, placer, phrase)]
    return with_runs(prosody, runs) if runs else prosody


def with_room(utt: Utterance, prosody: Prosody, scale: PitchScale) -> Prosody:
    """Lengthen what is too short for its tones, as a speaker does."""
    placer, duration_ms = Placer(utt, prosody, scale), prosody.duration_ms.copy()
    for phrase in _phrases(utt, prosody, {word for word, _ in prosody.tones}):
        for gesture in placer.gestures(phrase):
            phones = slice(
                utt.syllable_nucleus[gesture.syllable],
                np.searchsorted(prosody.start_ms, gesture.last_ms - 1e-6),
            )
            duration_ms[phones] /= np.clip(_share(gesture, at_ease=True), 1 / _MOST_LENGTHENING, 1)
    return replace(prosody, duration_ms=duration_ms)
