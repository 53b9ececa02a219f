"""The parameterisations of section 3.3 and appendix A. The parameters are heights at equal distances."""

from functools import cache
from math import comb

import numpy as np

from ttsprosody.core.columns import Floats

SHAPES = ("bezier", "smoothed_bezier", "linear")
MOST_PARAMETERS = 7
PLACES = (np.arange(40) + 0.5) / 40
"""Where in a unit its contour is read."""

_FRAME_MS, _REACH = 10.0, 5


def _bernstein(places: Floats, degree: int) -> Floats:
    order, t = np.arange(degree + 1), places[:, None]
    return np.array([comb(degree, i) for i in order]) * t**order * (1 - t) ** (degree - order)


@cache
def _control_points(n_parameters: int) -> Floats:
    """Turns heights on a Bézier function into its control points."""
    return np.linalg.inv(_bernstein(np.linspace(0, 1, n_parameters), n_parameters - 1)).astype(float)


def basis(shape: str, n_parameters: int, places: Floats) -> Floats:
    """Per place from 0 to 1, what each parameter adds to the contour there.

    Examples
    --------
    >>> basis("linear", 3, np.array([0.25])), basis("bezier", 3, np.array([0.25]))
    (array([[0.5, 0.5, 0. ]]), array([[ 0.375,  0.75 , -0.125]]))
    """
    if shape == "linear":
        return np.maximum(1 - np.abs(places[:, None] * (n_parameters - 1) - np.arange(n_parameters)), 0)
    return _bernstein(places, n_parameters - 1) @ _control_points(n_parameters)


def fit_patterns(shape: str, n_parameters: int, contours: Floats) -> Floats:
    """The least-squares parameters of each row of heights at `PLACES`."""
    return contours @ np.linalg.pinv(basis(shape, n_parameters, PLACES)).T


def contour_metric(shape: str, n_parameters: int) -> Floats:
    """The matrix that turns patterns into points whose distance is the RMS difference of their contours."""
    curves = basis(shape, n_parameters, PLACES)
    return np.linalg.cholesky(curves.T @ curves / len(PLACES)).astype(float)


def smooth(time_ms: Floats, semitones: Floats) -> Floats:
    """Link the points with straight lines and average over 11 frames, as in section 3.7."""
    frames_ms = np.arange(time_ms[0] - _REACH * _FRAME_MS, time_ms[-1] + (_REACH + 2) * _FRAME_MS, _FRAME_MS)
    window = np.full(2 * _REACH + 1, 1 / (2 * _REACH + 1))
    averaged = np.convolve(np.interp(frames_ms, time_ms, semitones), window, "valid")
    return np.interp(time_ms, frames_ms[_REACH:-_REACH], averaged)
