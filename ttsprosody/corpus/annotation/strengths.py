"""From the lines of a scalogram to a value for each word (Suni et al. 2015, sections 2.4 and 3.2)."""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.annotation.recipe import Recipe
from ttsprosody.corpus.annotation.signals import Signals
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.signal.wavelet import WAVELENGTH, Line, maximum_lines, scales_from, transform

_N_OCTAVES = 3
_REACH_S = 0.2


class WaveletAnalysis(NamedTuple):
    scales: Floats
    """In frames, from the finest."""
    scalogram: Floats
    peaks: list[Line]
    valleys: list[Line]
    """They start an octave up, and come from the signal for boundaries."""
    prominence: Floats
    """Per word, like `boundary`, which is for the break after it."""
    boundary: Floats


def _strongest(lines: list[Line], first: Floats, last: Floats, recipe: Recipe) -> tuple[Floats, Floats]:
    """The place and strength of the strongest line in each span; its middle and 0 where it has none."""
    placed = sorted(
        (frames[len(frames) // 2 if recipe.places_at_middle else 0], strength) for frames, strength in lines
    )
    frames, strengths = np.reshape(placed, (-1, 2)).T
    places, found = (first + last) / 2, np.zeros(len(first))
    for span, (low, high) in enumerate(zip(*frames.searchsorted([first, last]), strict=True)):
        if low < high:
            best = low + strengths[low:high].argmax()
            places[span], found[span] = frames[best], strengths[best]
    return places, found


def analyse(signals: Signals, recipe: Recipe) -> WaveletAnalysis:
    """A word gets its strongest peak, and the strongest valley between that and the next word's."""
    start, end = signals.word_start, signals.word_end
    word_scale = max((end - start).mean(), WAVELENGTH) / WAVELENGTH
    scales = scales_from(word_scale * 2.0**recipe.finest_octave, _N_OCTAVES, recipe.scales_per_octave)
    scalogram = transform(signals.for_prominence, scales)
    peaks = maximum_lines(scalogram, _REACH_S / FRAME_S)
    valleys = maximum_lines(-transform(signals.for_boundary, 2 * scales), _REACH_S / FRAME_S)
    anchors, prominence = _strongest(peaks, start, end, recipe)
    _, boundary = _strongest(valleys, anchors, np.append(anchors[1:], np.inf), recipe)
    return WaveletAnalysis(scales, scalogram, peaks, valleys, prominence, boundary)


_MOST_ROUNDS = 200
_HIGHEST_SCORE = 3.0


def centres(values: Floats, n_classes: int) -> Floats:
    """The means of k-means in one dimension, in rising order. An even start makes it repeatable."""
    values = np.sort(values[np.isfinite(values)])
    if not len(values):
        return np.arange(n_classes, dtype=float)
    low, high = np.percentile(values, [5, 95])
    means = np.linspace(low, high, n_classes)
    for _ in range(_MOST_ROUNDS):
        groups = np.split(values, values.searchsorted((means[:-1] + means[1:]) / 2, side="right"))
        moved = np.array([g.mean() if len(g) else mean for g, mean in zip(groups, means, strict=True)])
        if np.array_equal(moved, means):
            break
        means = moved
    return means


def scores(values: Floats, means: Floats) -> Floats:
    """Put three class means at 0, 1 and 2, so that rounding gives the nearest class.

    Examples
    --------
    >>> scores(np.array([0.0, 2.0, 3.0, 5.0, 9.0]), np.array([1.0, 3.0, 7.0])).tolist()
    [0.0, 0.5, 1.0, 1.5, 2.5]
    """
    low, middle, high = means
    step = np.maximum(np.where(values < middle, middle - low, high - middle), 1e-9)
    return (1 + (values - middle) / step).clip(0, _HIGHEST_SCORE) * (high > low)
