"""Edits of duration, pauses and level."""

from dataclasses import replace

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.limits import MAX_PAUSE_MS, MAX_PHONE_MS
from ttsprosody.synthesis.edits.points import extent_ms, one_of, pinned, within
from ttsprosody.synthesis.edits.targets import Target

MOST_GAIN_DB = 36.0
_SHORTEST_MS = 1.0


def _changed(old_ms: float, unit: str, amount: float) -> float:
    return {"ms": amount, "add_ms": old_ms + amount, "factor": old_ms * amount}[unit]


def duration(
    prosody: Prosody,
    target: Target,
    *,
    ms: float | None = None,
    add_ms: float | None = None,
    factor: float | None = None,
) -> Prosody:
    """Stretch the target evenly, with its melody and any pause inside it."""
    unit, amount = one_of("duration", ms=ms, add_ms=add_ms, factor=factor)
    duration_ms, pause_ms = prosody.duration_ms.copy(), prosody.pause_ms.copy()
    for stretch in target.stretches:
        start, end = extent_ms(prosody, stretch)
        longest_ms = MAX_PHONE_MS * (stretch.stop - stretch.start)
        new_ms = within(_changed(end - start, unit, amount), _SHORTEST_MS, longest_ms, "The duration", "ms")
        duration_ms[stretch] *= new_ms / max(end - start, 1e-9)
        pause_ms[stretch.start : stretch.stop - 1] *= new_ms / max(end - start, 1e-9)
    edges = [edge for one in target.stretches for edge in ((one.start, 0.0), (one.stop - 1, 1.0))]
    prosody = pinned(prosody, *zip(*edges, strict=True))
    return replace(prosody, duration_ms=duration_ms.round(9), pause_ms=pause_ms)


def pause(
    prosody: Prosody,
    target: Target,
    *,
    ms: float | None = None,
    add_ms: float | None = None,
    factor: float | None = None,
) -> Prosody:
    """Set the silence after the target. A pitch glide into the next phone then runs through it."""
    unit, amount = one_of("a pause", ms=ms, add_ms=add_ms, factor=factor)
    pause_ms, last = prosody.pause_ms.copy(), [stretch.stop - 1 for stretch in target.stretches]
    for index in last:
        new_ms = _changed(float(np.fmax(pause_ms[index], 0)), unit, amount)
        pause_ms[index] = within(new_ms, 0, MAX_PAUSE_MS, "The pause", "ms")
    return replace(pinned(prosody, last, 1.0), pause_ms=pause_ms)


def intensity(prosody: Prosody, target: Target, *, db: float) -> Prosody:
    """Make the target louder or softer. The gain is in the audio, as a ``.pho`` has no field for it."""
    gain_db = np.nan_to_num(prosody.gain_db)
    for stretch in target.stretches:
        gain_db[stretch] += within(db, -3 * MOST_GAIN_DB, MOST_GAIN_DB, "The change of level", "dB")
    return replace(prosody, gain_db=gain_db)
