"""From a measured F0 track to a melody that a synthesiser can follow."""

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.core.phonetics.ipa import NUCLEUS, describe
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance
from ttsprosody.signal.spectrum import FRAME_S

_Point = tuple[int, float, float]
"""A phone, a fraction of it, and semitones."""

_FRAME_MS = 1000 * FRAME_S
_JUMP_SEMITONES = 3.0
"""Between neighbouring frames. The fastest glides of speech cover about a third of it."""
_FASTEST_SEMITONES_PER_MS = 0.06
_SHORTEST_RUN_MS = 30.0
_TRUSTED_RUN_MS = 250.0
_CREAK_SEMITONES = -8.0
"""Below the median. Modal voice ends about here, while it may rise far more than that."""
_FOLDED_WITHIN_SEMITONES = 3.5
_TOLERANCE_SEMITONES = 0.15
_SHORTEST_CREAKY_VOWEL_MS = 60.0
_HIGHEST_BOTTOM_HZ = 165.0
"""Even a high voice gets down to here before it breaks into creak."""


def _runs(time_ms: Floats, semitones: Floats) -> list[Ints]:
    """The frames of each stretch without a gap or a jump."""
    breaks = (np.diff(time_ms) > 1.5 * _FRAME_MS) | (np.abs(np.diff(semitones)) > _JUMP_SEMITONES)
    runs = np.split(np.arange(len(time_ms)), np.flatnonzero(breaks) + 1)
    return [run for run in runs if len(run) * _FRAME_MS >= _SHORTEST_RUN_MS]


def _mended(time_ms: Floats, semitones: Floats, is_clear: Bools) -> Floats:
    """Runs that are clear or within reach stay; others move an octave if that fits, or else are NaN.

    Long runs near the median are judged next, and each later one against its nearest neighbour so far.
    """
    runs = _runs(time_ms, semitones)
    runs.sort(key=lambda run: -len(run) / (1 + (np.median(semitones[run]) / 4) ** 2))
    mended = np.full(len(semitones), np.nan)
    for run in runs:
        mended[run] = semitones[run] if is_clear[run].mean() > 0.5 else np.nan
    for run in [run for run in runs if np.isnan(mended[run[0]])]:
        values, known = semitones[run], np.flatnonzero(np.isfinite(mended))
        if not len(known):
            mended[run] = values
            continue
        place = np.searchsorted(known, run[0])
        sides = [(known[max(place - 1, 0)], run[0]), (known[min(place, len(known) - 1)], run[-1])]
        gap_ms, step = min(
            (abs(time_ms[own] - time_ms[near]), semitones[own] - mended[near]) for near, own in sides
        )
        reach = _JUMP_SEMITONES + _FASTEST_SEMITONES_PER_MS * gap_ms
        is_creak = np.median(values) < _CREAK_SEMITONES and abs(step) > _JUMP_SEMITONES
        if abs(step) <= reach and not is_creak:
            mended[run] = values
        elif abs(abs(step) - 12) < _FOLDED_WITHIN_SEMITONES:
            mended[run] = values - 12 * np.sign(step)
        elif len(run) * _FRAME_MS >= _TRUSTED_RUN_MS and not is_creak:
            mended[run] = values
    return mended


def _turning_points(time_ms: Floats, semitones: Floats) -> Bools:
    """The points that Douglas and Peucker's method needs to stay within the tolerance."""
    kept, open_spans = np.zeros(len(time_ms), bool), [(0, len(time_ms) - 1)]
    while open_spans:
        first, last = ends = open_spans.pop()
        kept[list(ends)] = True
        line = np.interp(time_ms[first:last], time_ms[list(ends)], semitones[list(ends)])
        error = np.abs(line - semitones[first:last])
        if error.max(initial=0) > _TOLERANCE_SEMITONES:
            worst = first + int(error.argmax())
            open_spans += [(first, worst), (worst, last)]
    return kept


def _ending(utt: Utterance, measured: Prosody, last: _Point, stop: int, lowest: float) -> list[_Point]:
    """From the last point to the pause: level, unless a stressed vowel has sunk below what can be tracked."""
    for index in range(last[0] + 1, stop):
        is_stressed = (
            utt.phones.part[index] == NUCLEUS and utt.syllables.stress[utt.phones.syllable_index[index]]
        )
        if is_stressed and measured.duration_ms[index] >= _SHORTEST_CREAKY_VOWEL_MS:
            bottom = min(lowest, float(hz_to_semitones(_HIGHEST_BOTTOM_HZ, measured.reference_hz)))
            return [(index, 0.2, bottom), (stop - 1, 1.0, bottom)]
    return [(stop - 1, 1.0, last[2])]


def stylise(utt: Utterance, measured: Prosody, is_clear: Bools) -> Prosody:
    """The measured melody without creak, octave errors and stray frames, as few points as will draw it.

    It glides through unvoiced phones, and is held level up to a pause. It has no point if nothing is voiced.
    `is_clear` says of each frame of the recording whether its F0 is beyond doubt.
    """
    can_carry = np.array([getattr(describe(symbol), "voiced", False) for symbol in utt.phones.symbol])
    frames = np.flatnonzero(can_carry[measured.f0_phone_index])
    time_ms = measured.f0_time_ms[frames]
    semitones = _mended(
        time_ms,
        measured.f0_semitones[frames],
        is_clear[(time_ms / _FRAME_MS).astype(int).clip(max=len(is_clear) - 1)],
    )
    points: list[_Point] = []
    for run in _runs(time_ms[np.isfinite(semitones)], semitones[np.isfinite(semitones)]):
        rows = np.flatnonzero(np.isfinite(semitones))[run]
        # A consonant disturbs the first and last periods of voicing, and the diphones bring their own.
        smooth = np.median(sliding_window_view(semitones[rows], 3), axis=1)
        kept = _turning_points(time_ms[rows[1:-1]], smooth)
        chosen = frames[rows[1:-1][kept]]
        points += zip(
            measured.f0_phone_index[chosen], measured.f0_fraction[chosen], smooth[kept], strict=True
        )
    stretch: Ints = np.cumsum(measured.pause_ms > 0) - (measured.pause_ms > 0)
    first_points = {int(stretch[point[0]]): point for point in reversed(points)}
    last_points = {int(stretch[point[0]]): point for point in points}
    lowest = min((point[2] for point in points), default=0.0)
    for number, point in first_points.items():
        first, stop = np.searchsorted(stretch, [number, number + 1])
        points += [(first, 0.0, point[2]), *_ending(utt, measured, last_points[number], stop, lowest)]
    index, fraction, values = np.array(sorted(points)).reshape(-1, 3).T
    return replace(measured, f0_phone_index=index.astype(np.intp), f0_fraction=fraction, f0_semitones=values)
