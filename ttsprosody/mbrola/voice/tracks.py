"""From the halves of phones to the course of diphones, frame by frame."""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints, counting, starts_of
from ttsprosody.mbrola.voice.spectra import ENVELOPE, STEP, VOICING, VoiceSpectra
from ttsprosody.mbrola.voice.writer import MOST_FRAMES

_STRETCH = 1.3
"""Diphones are stored slower than they were spoken, because noise buzzes when MBROLA repeats its frames."""
_LEAST_VOICING = 0.4
_SILENT_DB, _N_SILENT_FRAMES = -200, 2


class FrameTracks(NamedTuple):
    """Some diphones, end to end. Each has a point for every half frame, and three more."""

    n_frames: Ints
    """Of each diphone's left and right phone."""
    points: Floats
    centres: Ints
    """The point in the middle of each frame."""
    is_voiced: Bools


def tracks_of(spectra: VoiceSpectra, pairs: Ints, period: int) -> FrameTracks:
    """The diphones between pairs of symbols, given by their numbers."""
    is_pause = pairs == len(spectra.symbols) - 1
    found = spectra.halves[(1, 0), pairs * ~is_pause, pairs[:, ::-1]] * ~is_pause[..., None, None]
    found = found.astype(float, copy=False)
    # Both halves end at the boundary, where each has measured the same sound.
    n_measured = np.maximum(2 - is_pause.sum(axis=1), 1)[:, None]
    found[:, 0, -1, :STEP] = found[:, :, -1, :STEP].sum(axis=1) / n_measured
    steps = np.exp(found[:, :, 1:, STEP]) * _STRETCH * spectra.sample_rate / period
    steps[:, 1] = steps[:, 1, ::-1]
    natural = steps.sum(axis=2)
    n_frames = np.where(is_pause, _N_SILENT_FRAMES, np.clip(np.rint(natural), 2, MOST_FRAMES // 3)).astype(
        int
    )
    times = np.cumsum((steps * (n_frames / natural)[..., None]).reshape(len(pairs), -1), axis=1)
    times, knots = np.pad(times, ((0, 0), (1, 0))), np.hstack([found[:, 0], found[:, 1, -2::-1]])
    owner, place = counting(n_points := 2 * n_frames.sum(axis=1) + 3)
    # MBROLA centres its window on a frame's end, so everything is stored half a frame late.
    wanted = place / 2 - 0.5
    below = (times[owner, 1:-1] <= wanted[:, None]).sum(axis=1)
    way = np.clip((wanted - times[owner, below]) / np.diff(times)[owner, below], 0, 1)
    points = np.diff(knots, axis=1)[owner, below]
    points *= way[:, None]
    points += knots[owner, below]
    after_left, (opens, closes) = wanted - n_frames[owner, 0], is_pause[owner].T
    is_silent = opens & closes | opens & (after_left < 0) | closes & (after_left > 0)
    points[is_silent, ENVELOPE], points[is_silent, VOICING] = _SILENT_DB, 0

    owner, place = counting(totals := n_frames.sum(axis=1))
    centres = starts_of(n_points)[owner] + 2 * place + 2
    # No single frame differs from both its neighbours.
    voters = centres + 2 * np.array([-1 * (place > 0), 0 * place, place < totals[owner] - 1])
    return FrameTracks(n_frames, points, centres, (points[voters, VOICING] > _LEAST_VOICING).sum(axis=0) >= 2)
