"""Our own renderer: overlap-add of a database's frames, at times that are not rounded to samples."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.mbrola.engine.builtin.timing import TICKS, Track, pulses_of, runs_of, track_of
from ttsprosody.mbrola.score import PhoScore
from ttsprosody.mbrola.voice.database import Database
from ttsprosody.mbrola.voice.samples import Frames, counting, read_frames

P = dict(fade=0.004, onset=0.001, lead=0.0012, level=0, smooth=0.5, lerp=1, rand=1)
_FULL_SCALE = 32768
_BLOCK = 1024
_SIGNS = 1.0 - 2 * (np.random.PCG64(0).random_raw(4096) & 1) if 1 else 0


@cache
def _shifts(period: int) -> tuple[NDArray[np.complex128], Floats]:
    """For each part of a sample: the factors that delay a frame's harmonics by it, and the delayed window."""
    delay = np.arange(TICKS)[:, None] / TICKS
    turns = np.exp(-2j * np.pi * delay * np.arange(period // 2 + 1) / period)
    return turns, np.cos(np.pi / 2 * (np.arange(-period, period) - delay) / period) ** 2


def _blocks(count: int) -> Iterator[slice]:
    return (slice(start, start + _BLOCK) for start in range(0, count, _BLOCK))


def _add(audio, grains, first, start, end, rise, fall):
    at = first[:, None] + np.arange(grains.shape[1])
    for edge, width, sign in ((start, rise, 1), (end, fall, -1)):
        near = np.flatnonzero(sign * (at[:, 0 if sign > 0 else -1] * TICKS - edge) < width / 2)
        inside = sign * (at[near] * TICKS - edge[near, None]) / width[near, None]
        grains[near] *= np.sin(np.pi / 2 * np.clip(inside + 0.5, 0, 1))
    np.add.at(audio, at.ravel().clip(0, len(audio) - 1), grains.astype(np.float32).ravel())


def _smoothing(frames: Frames, track: Track):
    half, place = counting(frames.n_in_half)
    right = np.cumsum(frames.n_in_half)[1:-1:2]
    right = np.concatenate([[1], right, [1]])
    is_smoothed = frames.is_steady[right] & frames.is_steady[right - 1]
    is_after = half % 2 == 0
    distance = np.where(is_after, place, frames.n_in_half[half] - 1 - place)
    n_steady = np.bincount(half, frames.is_steady)[half]
    share = np.maximum(1 - (distance + 0.0) / np.maximum(n_steady, 1), 0) * np.where(is_after, -1, 1) * P["smooth"]
    return share * frames.is_steady * is_smoothed[track.line], frames.row[right - 1], frames.row[right]


def _add_voice(audio, score, frames, track, is_synced, rate):
    runs = runs_of(track, track.is_voiced, is_synced)
    if not len(runs.first):
        return
    period = frames.samples.shape[1]
    is_joined = np.append(runs.stop[:-1] == runs.first[1:], False)
    run, time, hz = pulses_of(score, runs, is_joined, rate)
    time = time + round(P["lead"] * rate * TICKS)
    centres = track.edges[:-1] + track.edges[1:]
    after = np.searchsorted(centres, 2 * time, "right")
    before, after = (np.clip(one, runs.first[run], runs.stop[run] - 1) for one in (after - 1, after))
    weight = np.clip((2 * time - centres[before]) / np.maximum(centres[after] - centres[before], 1), 0, 1)
    if not P["lerp"]: weight = weight.round()
    share, left, right = _smoothing(frames, track)
    share, line = share[before] * (1 - weight) + share[after] * weight, track.line[before]
    ratio = rate / hz / period
    gain = (np.sqrt(ratio / 1.2) if P["level"] else np.minimum(ratio, 1)) / _FULL_SCALE
    rows = np.array([frames.row[before], frames.row[after], left[line], right[line]]).T
    weights = (gain * np.array([1 - weight, weight, -share, share])).T
    turns, windows = _shifts(period)
    far = 4 * period * TICKS
    start = (runs.start - far * np.append(False, is_joined[:-1]))[run]
    end = (runs.end + far * is_joined)[run]
    rise, fall = (np.full(len(run), P[k] * rate * TICKS) for k in ("onset", "fade"))
    whole, part = np.divmod(time, TICKS)
    for b in _blocks(len(run)):
        mixed = np.einsum("ij,ijk->ik", weights[b], frames.samples[rows[b]].astype(float))
        delayed = np.fft.irfft(np.fft.rfft(mixed) * turns[part[b]], period)
        _add(audio, np.tile(delayed, 2) * windows[part[b]], whole[b] - period, start[b], end[b], rise[b], fall[b])


def _add_noise(audio, frames, track, n_lines, rate):
    runs = runs_of(track, track.is_noise, np.ones(n_lines, bool))
    period = frames.samples.shape[1]
    hop = period // 2
    run, number = counting(-((runs.start - runs.end) // (hop * TICKS)) + 1)
    centre = runs.start[run] // TICKS + number * hop
    frame = np.clip(np.searchsorted(track.edges, centre * TICKS, "right") - 1, runs.first[run], runs.stop[run] - 1)
    into = period * (centre * TICKS - track.edges[frame]) // np.maximum(np.diff(track.edges)[frame], 1)
    source = frames.row[frame] * period + np.clip(into, 0, period)
    window = np.sin(np.pi * (np.arange(2 * hop) + 0.5) / (2 * hop)) / _FULL_SCALE
    pieces = sliding_window_view(frames.samples.ravel(), 2 * hop)
    sign = _SIGNS[number % len(_SIGNS)] if P["rand"] else np.ones(len(run))
    width = np.full(len(run), P["fade"] * rate * TICKS)
    for b in _blocks(len(run)):
        _add(audio, pieces[source[b]] * window * sign[b, None], centre[b] - hop, runs.start[run[b]], runs.end[run[b]], width[b], width[b])


def overlap_add(score: PhoScore, database: Database) -> NDArray[np.float32]:
    names = [database.silence, *(line.name for line in score.lines), database.silence]
    lengths = np.array([0, *score.lengths, 0])
    is_pause = np.array([name == database.silence for name in names])
    is_synced = np.array([False, *(line.is_synced for line in score.lines), False])
    frames = read_frames(database, list(pairwise(names)))
    track, audio = track_of(frames, lengths, is_pause), np.zeros(score.n_samples, np.float32)
    _add_voice(audio, score, frames, track, is_synced, database.sample_rate)
    _add_noise(audio, frames, track, len(names), database.sample_rate)
    return audio
