"""Taking timing or melody from another plan, wholly or in part."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.corpus.align.matching import counterparts
from ttsprosody.errors import InputError
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.synthesis.edits.points import heard_at, pinned

MORPHED = ("timing", "melody", "intensity")
_HAIR = 1e-6


def _sources(plan: Plan, other: Plan) -> Ints:
    """Per phone of `plan`, its counterpart in `other`, or -1."""
    ours, theirs = plan.utt.phones, other.utt.phones
    if np.array_equal(ours.word_index, theirs.word_index):
        return np.arange(len(ours))
    same_words = len(plan.utt.words) == len(other.utt.words)
    words = (ours.word_index, theirs.word_index) if same_words else None
    source = counterparts(list(ours.symbol), list(theirs.symbol), words)
    if (source >= 0).mean() < 0.5:
        raise InputError("The two conditions share too few phones. Let both say the same words.")
    return source


def with_timing(plan: Plan, other: Plan) -> Prosody:
    """The other's durations and pauses. A phone that it lacks keeps its own length."""
    source, own = _sources(plan, other), plan.prosody
    found = np.flatnonzero(source >= 0)
    # A pause follows the last phone that has a counterpart before it, and then that phone's whole word.
    paused = np.flatnonzero(other.prosody.pause_ms > 0)
    host = found[np.maximum(np.searchsorted(source[found], paused, side="right") - 1, 0)]
    ends_word = np.isin(paused, other.utt.word_last_phone)
    host = np.where(ends_word, plan.utt.word_last_phone[plan.utt.phones.word_index[host]], host)
    return replace(
        own,
        duration_ms=np.where(source >= 0, other.prosody.duration_ms[source], own.duration_ms),
        pause_ms=np.bincount(host, other.prosody.pause_ms[paused], len(source)).astype(float),
    )


def _shared_places(plan: Plan, other: Plan, source: Ints) -> list[tuple[int, float]]:
    """Phones and fractions that correspond. Beside a phone that only one side has, no edge does."""
    places, n_phones = [], len(source)
    for index in np.flatnonzero(source >= 0).tolist():
        for fraction, step in ((0.0, -1), (0.5, 0), (1.0, 1)):
            ours, theirs = index + step, source[index] + step
            if not 0 <= ours < n_phones or not 0 <= theirs < len(other.utt.phones):
                is_shared = not 0 <= ours < n_phones and not 0 <= theirs < len(other.utt.phones)
            else:
                is_paused = step != 0 and plan.prosody.pause_ms[min(index, ours)] > 0
                is_shared = source[ours] == theirs or is_paused
            places += [(index, fraction)] if is_shared else []
    return places


def with_melody(plan: Plan, other: Plan) -> Prosody:
    """The other's melody on the corresponding phones, around this plan's own median pitch.

    The melody of a phone that is missing here spreads over its neighbours, so that the pitch never jumps.
    """
    source, melody = _sources(plan, other), other.prosody
    own, semitones = plan.prosody, melody.f0_semitones
    if np.array_equal(source, np.arange(len(other.utt.phones))):
        return replace(
            own, f0_phone_index=melody.f0_phone_index, f0_fraction=melody.f0_fraction, f0_semitones=semitones
        )
    index, fraction = (np.array(column) for column in zip(*_shared_places(plan, other, source), strict=True))
    # A hair inside each phone, the two sides of a pause that only one of them has stay apart.
    fraction = fraction.clip(_HAIR, 1 - _HAIR)
    theirs_ms, ours_ms = [
        [prosody.start_ms[0], *prosody.time_ms(phones, fraction), prosody.end_ms[-1]]
        for prosody, phones in ((melody, source[index]), (own, index))
    ]
    return own.with_contour(np.interp(melody.f0_time_ms, theirs_ms, ours_ms), semitones)


def _between(one: Floats | float, other: Floats | float, weight: float) -> Floats:
    return np.asarray((1 - weight) * one + weight * other)


def morph(plan: Plan, other: Plan, weight: float, parts: Collection[str]) -> Plan:
    """A step from `plan` (0) to `other` (1), linear in ms, semitones and dB, on the first's phones."""
    own, source = plan.prosody, _sources(plan, other)
    if "melody" in parts:
        # Each melody is read at the same places in the phones, but on its own timing.
        goal = with_melody(replace(plan, prosody=with_timing(plan, other)), other)
        own = pinned(own, goal.f0_phone_index, goal.f0_fraction)
        theirs = heard_at(goal, goal.time_ms(own.f0_phone_index, own.f0_fraction))
        # A pitch shift is part of the way, but the difference between two voices is not.
        theirs += hz_to_semitones(
            other.prosody.reference_hz / other.voice_hz, own.reference_hz / plan.voice_hz
        )
        own = replace(own, f0_semitones=_between(own.f0_semitones, theirs, weight))
    if "timing" in parts:
        goal = with_timing(plan, other)
        own = replace(
            own,
            duration_ms=_between(own.duration_ms, goal.duration_ms, weight),
            pause_ms=_between(own.pause_ms, goal.pause_ms, weight),
        )
    if "intensity" not in parts:
        return replace(plan, prosody=own, probes=())

    def gain_db(ours: Floats | float, theirs: Floats | float) -> Floats:
        carried = np.broadcast_to(theirs, len(other.utt.phones))[source]
        return _between(ours, np.where(source >= 0, carried, ours), weight)

    return replace(
        plan,
        prosody=replace(own, gain_db=gain_db(own.gain_db, other.prosody.gain_db)),
        edited_gain_db=gain_db(plan.edited_gain_db, other.edited_gain_db),
        probes=(),
    )
