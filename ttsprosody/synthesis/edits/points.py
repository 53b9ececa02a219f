"""Reading and rewriting the F0 points of one stretch of phones."""

from dataclasses import replace
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.errors import InputError

RAMP_MS = 20.0
"""A change of pitch sets in over this long inside the target, or over a fifth of a short one."""
_RAMP_AT_PAUSE_MS = 1.0
_SAME_MS = 1e-6
_STEP_MS = 1.0


def extent_ms(prosody: Prosody, stretch: slice) -> tuple[float, float]:
    return float(prosody.start_ms[stretch.start]), float(prosody.end_ms[stretch.stop - 1])


def heard_at(prosody: Prosody, time_ms: ArrayLike) -> Floats:
    """The contour in semitones as MBROLA draws it, which is straight in Hz."""
    known, times = np.isfinite(prosody.f0_semitones), np.asarray(time_ms, dtype=float)
    if not known.any():
        return np.zeros(times.shape)
    hz = np.interp(times, prosody.f0_time_ms[known], prosody.f0_hz[known])
    return hz_to_semitones(hz, prosody.reference_hz)


def _ramp_ms(prosody: Prosody, before: int, length_ms: float) -> float:
    """The time that an edge after the phone `before` needs, so that the melody beyond it stays."""
    if not 0 <= before < len(prosody.duration_ms) - 1:
        return 0.0
    return min(_RAMP_AT_PAUSE_MS if prosody.pause_ms[before] > 0 else RAMP_MS, length_ms / 5)


def core_ms(prosody: Prosody, stretch: slice) -> tuple[float, float]:
    """The stretch without its ramps."""
    start, end = extent_ms(prosody, stretch)
    return (
        start + _ramp_ms(prosody, stretch.start - 1, end - start),
        end - _ramp_ms(prosody, stretch.stop - 1, end - start),
    )


def voiced_times_ms(prosody: Prosody, stretch: slice, voiced: Bools) -> Floats:
    """Close, even times through the voiced phones of the core, or through all of it if there are none."""
    start, end = core_ms(prosody, stretch)
    times = np.linspace(start, end, max(round((end - start) / _STEP_MS), 1) + 1)
    owner = np.searchsorted(prosody.start_ms, times + _SAME_MS).clip(stretch.start + 1, stretch.stop) - 1
    sounds = voiced[owner] & (times <= prosody.end_ms[owner] + _SAME_MS)
    return times[sounds] if sounds.any() else times


def corners_ms(prosody: Prosody, start: float, end: float) -> Floats:
    """The times that draw the contour from `start` to `end`."""
    times = prosody.f0_time_ms
    return np.concatenate([[start], times[(times > start + _SAME_MS) & (times < end - _SAME_MS)], [end]])


def with_points(prosody: Prosody, stretch: slice, time_ms: Floats, semitones: Floats) -> Prosody:
    """Replace the stretch's points. Those outside it are kept to the last digit."""
    start_ms, length_ms = prosody.start_ms, np.fmax(prosody.duration_ms, _SAME_MS)
    index = np.searchsorted(start_ms, time_ms + _SAME_MS).clip(stretch.start + 1, stretch.stop) - 1
    fraction = ((time_ms - start_ms[index]) / length_ms[index]).clip(0, 1)
    first, stop = np.searchsorted(prosody.f0_phone_index, [stretch.start, stretch.stop])
    fields = {"f0_phone_index": index, "f0_fraction": fraction, "f0_semitones": semitones}
    spliced = {
        name: np.concatenate([getattr(prosody, name)[:first], new, getattr(prosody, name)[stop:]])
        for name, new in fields.items()
    }
    return replace(prosody, **spliced)  # type: ignore[arg-type]


def redrawn(prosody: Prosody, stretch: slice, time_ms: Floats, semitones: Floats) -> Prosody:
    """Give the stretch new points, between edges that keep their pitch wherever speech lies beyond."""
    start, end = extent_ms(prosody, stretch)
    before = [start] if time_ms[0] > start + _SAME_MS else []
    after = [end] if time_ms[-1] < end - _SAME_MS and stretch.stop < len(prosody.duration_ms) else []
    values = np.concatenate([heard_at(prosody, before), semitones, heard_at(prosody, after)])
    return with_points(prosody, stretch, np.concatenate([before, time_ms, after]), values)


def with_glides(edited: Prosody, stretch: slice, glides_ms: tuple[float, float]) -> Prosody:
    """Hold an edit's pitch to the stretch's edges, and glide from and to the melody outside them."""
    (start, end), (core_start, core_end) = extent_ms(edited, stretch), core_ms(edited, stretch)
    first, last = extent_ms(edited, slice(0, len(edited.duration_ms)))
    sides = (
        (max(start - glides_ms[0], first), start, core_start),
        (min(end + glides_ms[1], last), end, core_end),
    )
    for outer, edge, inner in sides:
        if abs(outer - edge) < _STEP_MS:
            continue
        low, high = sorted((outer, inner))
        phones = np.searchsorted(edited.start_ms, [low, high], side="right").tolist()
        wide = slice(max(phones[0] - 1, 0), phones[1])
        kept = [at for at in corners_ms(edited, *extent_ms(edited, wide)).tolist() if not low <= at <= high]
        points = dict(zip(kept, heard_at(edited, kept).tolist(), strict=True))
        points[edge] = points[inner] = float(heard_at(edited, inner))
        points[outer] = float(heard_at(edited, outer))
        time_ms, semitones = np.array(sorted(points.items())).T
        edited = with_points(edited, wide, time_ms, semitones)
    return edited


def pinned(prosody: Prosody, phone_index: ArrayLike, fraction: ArrayLike) -> Prosody:
    """The same contour with points at these places too, so that a change of timing moves nothing beyond."""
    places = zip(*(one.tolist() for one in np.broadcast_arrays(phone_index, fraction)), strict=True)
    there = list(zip(prosody.f0_phone_index.tolist(), prosody.f0_fraction.tolist(), strict=True))
    new = sorted(set(places) - set(there))
    if not (new and there):
        return prosody
    index, at = np.array([*there, *new]).T
    index, order = index.astype(np.intp), np.lexsort((at, index))
    values = np.append(prosody.f0_semitones, heard_at(prosody, prosody.time_ms(index, at)[len(there) :]))
    return replace(prosody, f0_phone_index=index[order], f0_fraction=at[order], f0_semitones=values[order])


T = TypeVar("T")


def one_of(edit: str, **amounts: T | None) -> tuple[str, T]:
    """The one amount that was given, with its unit."""
    given = [(unit, amount) for unit, amount in amounts.items() if amount is not None]
    if len(given) != 1:
        raise InputError(f"An edit of {edit} takes exactly one of: {', '.join(amounts)}.")
    return given[0]


def within(value: float, low: float, high: float, what: str, unit: str) -> float:
    if not low <= value <= high:
        raise InputError(f"{what} would be {value:g} {unit}. Keep it from {low:g} to {high:g}.")
    return value
