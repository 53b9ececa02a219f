"""From the lines of a scalogram to a value for each word (Suni et al. 2015, sections 2.4 and 3.2)."""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.annotation.signals import Signals
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.signal.wavelet import WAVELENGTH, Line, maximum_lines, scales_from, transform

_N_OCTAVES = 3
_REACH_S = 0.2


class WaveletAnalysis(NamedTuple):
    scales: Floats
    """In frames, from an octave below the scale of a word."""
    scalogram: Floats
    peaks: list[Line]
    valleys: list[Line]
    """They start two rows up, at the scale of a word, and come from the signal for boundaries."""
    prominence: Floats
    """Per word, like `boundary`, which is for the break after it."""
    boundary: Floats


def _strongest(lines: list[Line], first: Floats, last: Floats) -> list[Line | None]:
    frames = np.array([line.frame for line in lines])
    spans = zip(frames.searchsorted(first).tolist(), frames.searchsorted(last).tolist(), strict=True)
    return [max(lines[low:high], key=lambda line: line.strength, default=None) for low, high in spans]


def _strengths(lines: list[Line | None]) -> Floats:
    return np.array([line.strength if line else 0.0 for line in lines])


def analyse(signals: Signals) -> WaveletAnalysis:
    """A word gets its strongest peak, and the strongest valley between that and the next word's."""
    start, end = signals.word_start, signals.word_end
    word_scale = max((end - start).mean(), WAVELENGTH) / WAVELENGTH
    scales = scales_from(word_scale / 2, _N_OCTAVES)
    scalogram = transform(signals.for_prominence, scales)
    peaks = maximum_lines(scalogram, _REACH_S / FRAME_S)
    valleys = maximum_lines(-transform(signals.for_boundary, 2 * scales), _REACH_S / FRAME_S)
    accents = _strongest(peaks, start, end)
    middles = (start + end) / 2
    anchors = np.array([line.frame if line else mid for line, mid in zip(accents, middles, strict=True)])
    breaks = _strongest(valleys, anchors, np.append(anchors[1:], np.inf))
    return WaveletAnalysis(scales, scalogram, peaks, valleys, _strengths(accents), _strengths(breaks))


def raw_strengths(signals: Signals) -> tuple[Floats, Floats]:
    """The paper's baseline: the signal's maximum in each word, and its depth between their middles."""
    start, end = (edge.round().astype(int) for edge in (signals.word_start, signals.word_end))
    highest = [signals.for_prominence[first : last + 1].max() for first, last in zip(start, end, strict=True)]
    return np.array(highest), -np.minimum.reduceat(signals.for_boundary, (start + end) // 2)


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
