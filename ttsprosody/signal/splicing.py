"""Joining stretches of different sounds without a click or a broken pitch period."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.signal.audio import Audio

_CROSSFADE_S, _COMPARED_S = 0.005, 0.02
_MOST_LAG_S = 0.007
"""Half a period of a low voice."""
_LEAST_CORRELATION, _IN_STEP_CORRELATION = 0.6, 0.95
_BEND_PER_LAG, _LEAST_BEND_PER_LAG, _MOST_BEND_S = 20, 8, 0.08


class Cutting(NamedTuple):
    """The samples `start` to `stop` of a sound."""

    audio: Audio
    start: int
    stop: int
    priority: int = 0
    """Of two neighbours, the lower takes the join, or else the longer."""


def _window(audio: Audio, start: int, stop: int) -> Floats:
    """With silence beyond the ends."""
    index = np.arange(start, stop)
    return np.where((index >= 0) & (index < len(audio)), audio[index.clip(0, len(audio) - 1)], 0.0).astype(
        float
    )


def _lag(host: Audio, at: int, guest: Audio, guest_at: int, sample_rate: int) -> int:
    """How much later than `at` the host's periods are in step with the guest's; 0 if it has none."""
    half, most = round(_COMPARED_S * sample_rate / 2), round(_MOST_LAG_S * sample_rate)
    ours, theirs = _window(host, at, at + 2 * half), _window(guest, guest_at, guest_at + 2 * half)
    if ours @ theirs > _IN_STEP_CORRELATION * np.sqrt((ours @ ours) * (theirs @ theirs)):
        return 0  # Both go on alike, however they differ on the guest's side.
    pattern, around = (
        _window(guest, guest_at - half, guest_at + half),
        _window(host, at - half - most, at + half + most),
    )
    energies = np.convolve(around**2, np.ones(2 * half), "valid") * (pattern @ pattern)
    match = np.correlate(around, pattern, "valid") / np.sqrt(energies + 1e-30)
    lags = np.arange(-most, most + 1)
    best = int(np.argmax(match - 0.1 * np.abs(lags) / most))
    return int(lags[best]) if match[best] > _LEAST_CORRELATION else 0


def _opening(host: Audio, at: int, guest: Audio, guest_at: int, room: int, sample_rate: int) -> Floats:
    """The host from `at` on, as it takes over from the guest: in step at first, and then in its own time."""
    from scipy.ndimage import map_coordinates

    lag, room = _lag(host, at, guest, guest_at, sample_rate), min(room, round(_MOST_BEND_S * sample_rate))
    lag, fade = lag * (room >= _LEAST_BEND_PER_LAG * abs(lag)), min(round(_CROSSFADE_S * sample_rate), room)
    length, margin = max(min(_BEND_PER_LAG * abs(lag), room), fade), abs(lag) + 8
    places = margin + np.arange(length) + lag * np.linspace(1, 0, length, endpoint=False)
    bent: Floats = map_coordinates(_window(host, at - margin, at + length + margin), [places], order=5)
    weight = np.sin(np.linspace(0, np.pi / 2, fade, endpoint=False)) ** 2
    bent[:fade] = weight * bent[:fade] + (1 - weight) * _window(guest, guest_at, guest_at + fade)
    return bent


def splice(cuttings: Sequence[Cutting], sample_rate: int) -> Audio:
    """The cuttings end to end. Each join alters up to 80 ms on one side, and nothing on the other."""
    cuttings = [one for one in cuttings if one.stop > one.start]
    audio = np.concatenate([_window(one.audio, one.start, one.stop) for one in cuttings])
    at = 0
    for left, right in pairwise(cuttings):
        n_left, n_right = left.stop - left.start, right.stop - right.start
        at += n_left
        if left.audio is right.audio and left.stop == right.start:
            continue
        if (left.priority, n_right) >= (right.priority, n_left):
            join = _opening(right.audio, right.start, left.audio, left.stop, n_right // 2, sample_rate)
            audio[at : at + len(join)] = join
        else:
            ends = (
                left.audio[::-1],
                len(left.audio) - left.stop,
                right.audio[::-1],
                len(right.audio) - right.start,
            )
            join = _opening(*ends, n_left // 2, sample_rate)
            audio[at - len(join) : at] = join[::-1]
    return audio.astype(np.float32)
