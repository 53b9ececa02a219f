"""Voiced sound: a windowed frame for each glottal pulse, delayed by any part of a sample."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints, counting
from ttsprosody.mbrola.engine.builtin.mixing import Mixer, blocks, fades_of
from ttsprosody.mbrola.engine.builtin.timing import TICKS, Track, pulses_of, runs_of
from ttsprosody.mbrola.score import PhoScore
from ttsprosody.mbrola.voice.frames import PERIOD_RATIO, PULSE_LEAD_S, phasors
from ttsprosody.mbrola.voice.samples import Frames


@cache
def _delays(period: int) -> tuple[NDArray[np.complex128], Floats]:
    """For each tick of a sample: the factors that delay a frame's harmonics so much, and the Hann window."""
    delay = np.arange(TICKS)[:, None] / TICKS
    turns = phasors(-delay * np.arange(period // 2 + 1) / period)
    windows = np.cos(np.pi / 2 * (np.arange(-period, period) - delay) / period) ** 2
    return turns, windows.reshape(TICKS, 2, period)


def _smoothing(frames: Frames, track: Track) -> tuple[Floats, Ints]:
    """Two diphones meet in each phone, and its steady frames share out the step between them.

    This gives each frame's share, and for each line the first frame after its step. After a SYNC mark, the
    first diphone takes the whole step.
    """
    half, place = counting(frames.n_in_half)
    after = np.concatenate([[1], np.cumsum(frames.n_in_half)[1:-1:2], [1]])
    is_smoothed = frames.is_steady & (frames.is_steady[after] & frames.is_steady[after - 1])[track.line]
    is_before = half % 2 == 1
    distance = np.where(is_before, frames.n_in_half[half] - 1 - place, place)
    nearness = np.maximum(1 - distance / np.maximum(np.bincount(half, frames.is_steady), 1)[half], 0)
    return is_smoothed * nearness * (np.where(is_before, 0.5, -0.5) + 0.5 * track.is_synced), after


def add_voicing(mixer: Mixer, score: PhoScore, frames: Frames, track: Track, sample_rate: int) -> None:
    at_mark = track.is_synced[1:] & (np.diff(track.line) > 0)
    if not len((runs := runs_of(track, frames.is_voiced, at_mark)).first):
        return
    period, is_joined = frames.samples.shape[1], np.append(runs.stop[:-1] == runs.first[1:], False)
    run, time, hz = pulses_of(score, track, runs, is_joined, sample_rate)
    time += round(PULSE_LEAD_S * sample_rate * TICKS)

    # Each pulse mixes the two frames whose middles it falls between, and both sides of the phone's step.
    middles = (track.edges[:-1] + track.edges[1:]) // 2
    later = np.searchsorted(middles, time, "right")
    earlier, later = (np.clip(one, runs.first[run], runs.stop[run] - 1) for one in (later - 1, later))
    way = np.clip((time - middles[earlier]) / np.maximum(middles[later] - middles[earlier], 1), 0, 1)
    shares, steps = _smoothing(frames, track)
    share, step = shares[earlier] * (1 - way) + shares[later] * way, steps[track.line[earlier]]
    rows = frames.row[np.column_stack([earlier, later, step - 1, step])]
    # The power is the same at every pitch: that which MBROLA gives at the speaker's own.
    gain = np.sqrt(sample_rate / hz / (period * PERIOD_RATIO))
    weights = gain[:, None, None] * np.column_stack([1 - way, way, -share, share])[:, None]

    (turns, windows), (sample, tick) = _delays(period), np.divmod(time, TICKS)
    fades = fades_of(runs, track, sample_rate, is_joined)
    for some in blocks(len(run)):
        mixed = weights[some] @ frames.samples[rows[some]].astype(float)
        delayed = np.fft.irfft(np.fft.rfft(mixed) * turns[tick[some], None], period)
        grains = (delayed * windows[tick[some]]).reshape(-1, 2 * period)
        mixer.add(grains, sample[some] - period, fades[run[some]])
