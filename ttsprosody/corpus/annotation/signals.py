"""F0, energy and word duration as continuous signals, and their sums (Suni et al. 2015, section 2.3)."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.measure import Example
from ttsprosody.signal.gaps import fill_unvoiced, raise_valleys
from ttsprosody.signal.spectrum import FRAME_S

SIGNALS = ("f0", "energy", "duration")

_MARGIN_S = 0.2
"""The silence kept on either side, so that it does not matter how a recording was trimmed."""
_WIDEST_S, _FINAL_WIDEST_S = 0.1, 0.04
_F0_STEPS, _FINAL_STEPS, _ENERGY_STEPS = 200, 25, 100
_ENERGY_RANGE_DB = 40.0
"""Anything further below the loudest frame is silence, however clean the recording."""


class Signals(NamedTuple):
    """Values per frame from `start_s`, each with a mean of 0 and a deviation of 1 unless it is level."""

    start_s: float
    word_start: Floats
    """In frames, like `word_end`."""
    word_end: Floats
    parts: dict[str, Floats]
    for_prominence: Floats
    for_boundary: Floats


def _standard(signal: Floats) -> Floats:
    spread = signal.std()
    return (signal - signal.mean()) / spread if spread > 1e-9 else np.zeros(len(signal))


def _duration(start: Floats, end: Floats, n_frames: int) -> Floats:
    """A curve through each word's duration at its middle. Unlike a plain spline, it never overshoots."""
    from scipy.interpolate import PchipInterpolator

    middle, first = np.unique((start + end) / 2, return_index=True)
    if len(middle) < 2:
        return np.zeros(n_frames)
    return PchipInterpolator(middle, (end - start)[first])(np.arange(n_frames).clip(middle[0], middle[-1]))


def _window(track: Floats, first: int, n_frames: int, outside: float) -> Floats:
    frames = np.arange(first, first + n_frames)
    return np.append(track, outside)[np.where((frames >= 0) & (frames < len(track)), frames, -1)]


def prosodic_signals(example: Example, names: Collection[str]) -> Signals | None:
    """The signals of those `names` that the example has; None if it has none of them."""
    utt, tracks = example.utt, example.tracks
    start_s, end_s = (
        example.alignment.start_s[utt.word_first_phone],
        example.alignment.end_s[utt.word_last_phone],
    )
    first = round((start_s[0] - _MARGIN_S) / FRAME_S)
    n_frames = round((end_s[-1] + _MARGIN_S) / FRAME_S) - first
    start, end = start_s / FRAME_S - first - 0.5, end_s / FRAME_S - first - 0.5
    accent, valley = {}, {}
    if tracks is not None and "f0" in names:
        f0 = np.log(_window(tracks.f0_hz, first, n_frames, np.nan))
        f0 = fill_unvoiced(f0, _WIDEST_S / FRAME_S, _F0_STEPS)
        accent["f0"] = valley["f0"] = raise_valleys(f0, _FINAL_WIDEST_S / FRAME_S, _FINAL_STEPS)
    if tracks is not None and "energy" in names:
        level_db = _window(tracks.intensity_db, first, n_frames, tracks.intensity_db.min(initial=0))
        # Filling helps boundaries but blurs the syllables that prominence needs: the paper's Table 1.
        accent["energy"] = np.maximum(level_db, level_db.max() - _ENERGY_RANGE_DB)
        valley["energy"] = raise_valleys(accent["energy"], _WIDEST_S / FRAME_S, _ENERGY_STEPS)
    if "duration" in names:
        accent["duration"] = _duration(start, end, n_frames)
        valley["duration"] = np.gradient(accent["duration"])
    if not accent:
        return None
    sums = (_standard(np.sum([*map(_standard, parts.values())], axis=0)) for parts in (accent, valley))
    parts = {name: _standard(signal) for name, signal in accent.items()}
    return Signals((first + 0.5) * FRAME_S, start, end, parts, *sums)
