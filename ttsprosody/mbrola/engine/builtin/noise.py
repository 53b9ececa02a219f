"""Unvoiced sound: the stored noise as it is, with frames left out or repeated to fit the time."""

import numpy as np

from ttsprosody.core.columns import counting
from ttsprosody.mbrola.engine.builtin.mixing import Mixer, blocks, fades_of
from ttsprosody.mbrola.engine.builtin.timing import TICKS, Track, runs_of
from ttsprosody.mbrola.voice.samples import Frames


def add_noise(mixer: Mixer, frames: Frames, track: Track, sample_rate: int) -> None:
    """A grain is two periods long. Each phone has its own, so that its boundaries stay where they are."""
    is_cut = (np.diff(track.line) > 0) | (track.is_synced[1:] & np.diff(track.is_late))
    runs = runs_of(track, ~frames.is_voiced, is_cut)
    period = frames.samples.shape[1]
    run, number = counting(-((runs.start - runs.end) // (period * TICKS)) + 1)
    middle = runs.start[run] // TICKS + number * period
    frame = np.searchsorted(track.edges, middle * TICKS, "right") - 1
    row = frames.row[np.clip(frame, runs.first[run], runs.stop[run] - 1)]
    advance = np.where(number > 0, np.diff(row, prepend=0), -1)

    # Noise that is repeated would hum, unless its sign changes irregularly.
    chance = np.sin(number**2) > 0
    n_flips = np.cumsum(chance * (advance == 0))
    sign = 1 - 2 * ((n_flips - n_flips[np.arange(len(run)) - number]) % 2)
    # Where two grains hold the same sound, their windows add up to one. Elsewhere their powers do.
    sine = np.sin(np.pi * (np.arange(2 * period) + 0.5) / (2 * period)).reshape(2, period)
    slopes, goes_on = np.array([sine, sine**2]), (advance == 1).astype(np.intp)
    kinds, fades = np.column_stack([goes_on, np.roll(goes_on, -1)]), fades_of(runs, track, sample_rate)
    for some in blocks(len(run)):
        grains = frames.samples[row[some, None] + (0, 1)] * slopes[kinds[some], (0, 1)]
        mixer.add(grains.reshape(-1, 2 * period) * sign[some, None], middle[some] - period, fades[run[some]])
