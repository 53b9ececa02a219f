"""Adding grains of sound together, each cut off where its run of frames begins and ends."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.mbrola.engine.builtin.timing import TICKS, Runs, Track

_FULL_SCALE = 32768
_CROSSFADE_S = 0.006
"""From one run to the next, with its middle on their boundary."""
_PAUSE_FADE_S = 0.001
"""Beside a pause, which stays silent to the sample."""
_BLOCK = 64
_MARGIN = 1024
"""No grain reaches further beyond the ends of a score."""


def blocks(count: int) -> Iterator[slice]:
    """So many grains at a time fit into the processor's cache."""
    return (slice(start, start + _BLOCK) for start in range(0, count, _BLOCK))


def fades_of(runs: Runs, track: Track, sample_rate: int, is_joined: Bools | None = None) -> Ints:
    """For each run, the ticks at which it is first heard, has risen, starts to fall, and is last heard.

    One that `is_joined` to the next has no fade there.
    """
    half, short = (round(seconds * sample_rate * TICKS) for seconds in (_CROSSFADE_S / 2, _PAUSE_FADE_S))
    rise, fall = (edge[:, None] + (-half, half) for edge in (runs.start, runs.end))
    if is_joined is not None:
        rise[1:][is_joined[:-1]] -= _MARGIN * TICKS
        fall[is_joined] += _MARGIN * TICKS
    pauses = np.flatnonzero(track.is_pause)
    following = np.searchsorted(pauses, runs.first)
    opening, closing = track.edges[pauses[following - 1] + 1, None], track.edges[pauses[following], None]
    return np.hstack(
        [np.maximum(rise, np.add(opening, (0, short))), np.minimum(fall, np.add(closing, (-short, 0)))]
    )


class Mixer:
    def __init__(self, n_samples: int) -> None:
        self._padded = np.zeros(n_samples + 2 * _MARGIN, np.float32)
        self.audio: NDArray[np.float32] = self._padded[_MARGIN:-_MARGIN]

    def add(self, grains: Floats, first: Ints, fades: Ints) -> None:
        """Add rows of 16-bit levels from the samples `first` on. Each has its run's row of `fades_of`."""
        steps = np.arange(grains.shape[1])
        cut = np.flatnonzero((first * TICKS < fades[:, 1]) | ((first + len(steps)) * TICKS > fades[:, 2]))
        ticks, (heard, risen, falling, gone) = (first[cut, None] + steps) * TICKS, fades[cut].T[..., None]
        inside = np.minimum((ticks - heard) / (risen - heard), (gone - ticks) / (gone - falling)).clip(0, 1)
        grains[cut] *= inside * (1.5 - inside * inside / 2)  # Near to a sine, so power stays even.
        levels = grains.astype(np.float32) * np.float32(1 / _FULL_SCALE)
        # One by one, in order: any other way of summing would round differently from place to place.
        np.add.at(self._padded, ((first + _MARGIN)[:, None] + steps).ravel(), levels.ravel())
