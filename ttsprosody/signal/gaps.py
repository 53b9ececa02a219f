"""Filling the gaps of a prosodic signal while keeping its peaks (Suni et al. 2015, section 2.3)."""

import numpy as np

from ttsprosody.core.columns import Bools, Floats

_WINDOW_SIGMAS = 6
"""The paper gives the sizes of windows, which we take to hold three deviations on either side."""


def _smoothed(signal: Floats, window: float) -> Floats:
    offsets = np.arange(-(half := int(window / 2) + 1), half + 1)
    kernel = np.exp(-0.5 * (offsets * _WINDOW_SIGMAS / window) ** 2)
    extended = np.concatenate([np.full(half, signal[0]), signal, np.full(half, signal[-1])])
    return np.convolve(extended, kernel / kernel.sum(), mode="valid")


def raise_valleys(signal: Floats, widest: float, n_steps: int, *, keep: Bools | None = None) -> Floats:
    """Smooth with ever narrower windows, from `widest` frames down to 2, but never below the signal.

    The frames in `keep` stay as they are.
    """
    filled = signal
    for window in np.geomspace(widest, 2, n_steps):
        filled = np.maximum(signal, _smoothed(filled, window))
        if keep is not None:
            filled[keep] = signal[keep]
    return filled


def bridge(signal: Floats) -> Floats:
    """Straight lines over the NaN, level at the ends; zeros if nothing is known."""
    known = np.flatnonzero(np.isfinite(signal))
    return np.interp(np.arange(len(signal)), known, signal[known]) if len(known) else np.zeros(len(signal))


def fill_unvoiced(f0: Floats, widest: float, n_steps: int) -> Floats:
    """F0 through its NaN. A gap starts from the floor of the voice, so that a long one stays a valley."""
    voiced = np.isfinite(f0)
    if not voiced.any():
        return np.zeros(len(f0))
    floor = np.minimum(bridge(f0), np.percentile(f0[voiced], 5))
    return raise_valleys(np.where(voiced, f0, floor), widest, n_steps, keep=voiced)
