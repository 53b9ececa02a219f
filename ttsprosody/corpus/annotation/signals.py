"""F0, energy and duration as continuous signals, and their sums (Suni et al. 2015, section 2.3)."""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.annotation.recipe import Recipe
from ttsprosody.corpus.measure import Example
from ttsprosody.signal.gaps import fill_unvoiced, raise_valleys
from ttsprosody.signal.spectrum import FRAME_S

_MARGIN_S = 0.2
"""The silence kept on either side, so that it does not matter how a recording was trimmed."""
_WIDEST_S, _FINAL_WIDEST_S = 0.1, 0.04
_F0_STEPS, _FINAL_STEPS, _ENERGY_STEPS = 200, 25, 100
_ENERGY_RANGE_DB = 40.0
"""Anything further below the loudest frame is silence, however clean the recording."""
_ENERGY_SIGMA_S, _DURATION_SIGMA_S, _TREND_SIGMA_S = 0.01, 0.02, 0.8
_SHORTEST_S = 0.005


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


def _blurred(signal: Floats, sigma_s: float) -> Floats:
    from scipy.ndimage import gaussian_filter1d

    return gaussian_filter1d(signal, sigma_s / FRAME_S, mode="mirror")


def _curve(frames: Floats, values: Floats, n_frames: int) -> Floats:
    """Through each value at its frame. Unlike a plain spline, it never overshoots."""
    from scipy.interpolate import PchipInterpolator

    frames, first = np.unique(frames, return_index=True)
    if len(frames) < 2:
        return np.zeros(n_frames)
    return PchipInterpolator(frames, values[first])(np.arange(n_frames).clip(frames[0], frames[-1]))


def _log_duration(start: Floats, end: Floats, n_frames: int) -> Floats:
    """A curve through each unit's log duration at its middle. A silence counts as the shortest unit."""
    shortest = _SHORTEST_S / FRAME_S
    is_timed = end - start > shortest
    start, end = start[is_timed], end[is_timed]
    if not len(start):
        return np.zeros(n_frames)
    lengths = np.log(end - start + shortest)
    before, after = np.append(0, end), np.append(start, n_frames - 1)
    silences = ((before + after) / 2)[after - before > shortest]
    values = np.append(lengths, np.full(len(silences), lengths.min()))
    curve = _curve(np.append((start + end) / 2, silences), values, n_frames)
    return _standard(_blurred(curve, _DURATION_SIGMA_S))


def _window(track: Floats, first: int, n_frames: int, outside: float) -> Floats:
    frames = np.arange(first, first + n_frames)
    return np.append(track, outside)[np.where((frames >= 0) & (frames < len(track)), frames, -1)]


def _energy(level_db: Floats, recipe: Recipe) -> Floats:
    if recipe.compresses_amplitude:
        return _blurred(np.cbrt(10 ** (level_db / 20)), _ENERGY_SIGMA_S)
    return np.maximum(level_db, level_db.max() - _ENERGY_RANGE_DB)


def _sum(parts: dict[str, Floats], recipe: Recipe) -> Floats:
    weights = [recipe.duration_weight if name == "duration" else 1.0 for name in parts]
    total = np.sum([w * _standard(part) for w, part in zip(weights, parts.values(), strict=True)], axis=0)
    return _standard(total - _blurred(total, _TREND_SIGMA_S) if recipe.removes_trend else total)


def _for_boundary(parts: dict[str, Floats]) -> dict[str, Floats]:
    changed = dict(parts)
    if "energy" in parts:
        # Filling helps boundaries but blurs the syllables that prominence needs: the paper's Table 1.
        changed["energy"] = raise_valleys(parts["energy"], _WIDEST_S / FRAME_S, _ENERGY_STEPS)
    if "duration" in parts:
        changed["duration"] = np.gradient(parts["duration"])
    return changed


def prosodic_signals(example: Example, recipe: Recipe) -> Signals | None:
    """Those of the recipe's signals that the example has; None if it has none of them."""
    utt, tracks, times = example.utt, example.tracks, example.alignment
    first = round((times.start_s[0] - _MARGIN_S) / FRAME_S)
    n_frames = round((times.end_s[-1] + _MARGIN_S) / FRAME_S) - first
    phone_start, phone_end = times.start_s / FRAME_S - first - 0.5, times.end_s / FRAME_S - first - 0.5
    start, end = phone_start[utt.word_first_phone], phone_end[utt.word_last_phone]
    parts = {}
    if tracks is not None and "f0" in recipe.signals:
        f0 = np.log(_window(tracks.f0_hz, first, n_frames, np.nan))
        f0 = fill_unvoiced(f0, _WIDEST_S / FRAME_S, _F0_STEPS)
        parts["f0"] = raise_valleys(f0, _FINAL_WIDEST_S / FRAME_S, _FINAL_STEPS)
    if tracks is not None and "energy" in recipe.signals:
        level_db = _window(tracks.intensity_db, first, n_frames, tracks.intensity_db.min(initial=0))
        parts["energy"] = _energy(level_db, recipe)
    if "duration" in recipe.signals:
        parts["duration"] = (
            _log_duration(start, end, n_frames) + _log_duration(phone_start, phone_end, n_frames)
            if recipe.times_phones
            else _curve((start + end) / 2, end - start, n_frames)
        )
    if not parts:
        return None
    for_prominence = _sum(parts, recipe)
    for_boundary = for_prominence if recipe.shares_signal else _sum(_for_boundary(parts), recipe)
    standard = {name: _standard(signal) for name, signal in parts.items()}
    return Signals((first + 0.5) * FRAME_S, start, end, standard, for_prominence, for_boundary)
