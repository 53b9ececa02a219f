"""Taking timing or melody from another plan, wholly or in part."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ttsprosody.core.errors import InputError
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.tables import Floats, Ints
from ttsprosody.corpus.matching import counterparts
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.synthesis.edits.points import heard_at, pinned

MORPHED = ("timing", "melody", "intensity")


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


def with_melody(plan: Plan, other: Plan) -> Prosody:
    """The other's melody on the corresponding phones, as far from this voice's median as from that one's."""
    source, melody = _sources(plan, other), other.prosody
    found = np.flatnonzero(source >= 0)
    if not np.array_equal(source, np.arange(len(other.utt.phones))):
        melody = pinned(pinned(melody, source[found], 0.0), source[found], 1.0)
    target = np.full(len(other.utt.phones), -1)
    target[source[found]] = found
    kept = target[melody.f0_phone_index] >= 0
    return replace(
        plan.prosody,
        f0_phone_index=target[melody.f0_phone_index][kept],
        f0_fraction=melody.f0_fraction[kept],
        f0_semitones=hz_to_semitones(melody.f0_hz[kept], other.voice_hz),
        reference_hz=plan.voice_hz,
    )


def _between(one: Floats | float, other: Floats | float, weight: float) -> Floats:
    return np.asarray((1 - weight) * one + weight * other)


def morph(plan: Plan, other: Plan, weight: float, parts: Collection[str]) -> Plan:
    """A step from `plan` (0) to `other` (1), linear in ms, semitones and dB. The phones are those of `plan`."""
    own, source = plan.prosody, _sources(plan, other)
    if "melody" in parts:
        # Each melody is read at the same places in the phones, but on its own timing.
        goal = with_melody(replace(plan, prosody=with_timing(plan, other)), other)
        own = pinned(own, goal.f0_phone_index, goal.f0_fraction)
        theirs = heard_at(goal, goal.time_ms(own.f0_phone_index, own.f0_fraction))
        theirs += hz_to_semitones(goal.reference_hz, own.reference_hz)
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
