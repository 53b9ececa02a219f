"""The aligner's ear: a small time-delay network that scores phone states in each frame.

One network serves every language. Its classes are IPA phones, and any other phone is heard as the
nearest of them, so a new language or allophone needs no new parameters. ``recipes/aligner.py`` trains it.
"""

import hashlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.phonetics.ipa import SILENCE, Phone, describe, phone_distance
from ttsprosody.files.cache import data_path
from ttsprosody.files.reading import check_format_version

Frames = NDArray[np.float32]

FORMAT_VERSION = 1
N_STATES = 3
"""A phone's start, middle and end."""
FIT_SCALE = 3.0
"""A phone's fit, from 0 to 1, is the exponential of its mean score over this."""

_BLOCK_FRAMES = 4096


class Hearing(NamedTuple):
    """A way to listen. The others give a second opinion on a voice that the usual one mishears."""

    warp_bands: float = 0.0
    """How far the spectrum is moved down, as for a shorter vocal tract."""
    kept_detail: float = 0.0
    """The share of the mean spectrum's detail that stays. In a few words, that detail is their vowels."""


USUAL_HEARING = Hearing()
OTHER_HEARINGS = (Hearing(warp_bands=1.2), Hearing(warp_bands=-1.2), Hearing(kept_detail=0.7))
_SMOOTH_TERMS, _UNWARPED_BANDS = 4, 12


def features(power: Frames, hearing: Hearing = USUAL_HEARING) -> Frames:
    """Log mel power less its mean over the loud frames, which takes out level and microphone."""
    total = power.sum(axis=1)
    level = max(float(np.percentile(total, 95)), float(total.max()) * 1e-3, 1e-12)
    logs = np.log(power / np.float32(level) + np.float32(3e-7))
    loud = total >= min(0.003 * level, total.max())
    mean, bands = logs[loud].mean(axis=0), np.arange(power.shape[1])
    if hearing.kept_detail:
        cosines = np.cos(np.pi * np.outer(bands + 0.5, np.arange(_SMOOTH_TERMS)) / len(bands))
        mean -= hearing.kept_detail * (mean - cosines @ (mean @ cosines / (cosines**2).sum(axis=0)))
    values = (logs - mean) / np.float32(3)
    if not hearing.warp_bands:
        return values
    sources = np.clip(bands + hearing.warp_bands * np.minimum(bands / _UNWARPED_BANDS, 1), 0, bands[-1])
    return values @ np.maximum(1 - np.abs(bands[:, None] - sources), 0).astype(np.float32)


def _closes(phone: Phone) -> bool:
    return phone.length == "diphthong" and phone.letters[-1] not in "əɐ"


def _acoustic_distance(first: str, second: str) -> float:
    """A vowel's height, nasality and closing glide weigh more in a spectrum than in `phone_distance`."""
    one, other = describe(first), describe(second)
    if not (one and other and one.is_vowel and other.is_vowel):
        return phone_distance(first, second)
    kind = (one.nasalised != other.nasalised) + (_closes(one) != _closes(other))
    return phone_distance(first, second) + kind + 0.2 * abs(one.height - other.height)


@cache
def nearest_class(symbol: str, classes: tuple[str, ...]) -> int:
    """The index of the class that sounds most like a phone.

    Examples
    --------
    >>> nearest_class("əʊ", ("ə", "aʊ", "oʊ"))
    2
    """
    return min(range(len(classes)), key=lambda index: _acoustic_distance(symbol, classes[index]))


class AcousticModel:
    """Dilated convolutions over time, each after the first added to its input."""

    def __init__(self, path: Path) -> None:
        self.fingerprint = hashlib.sha256(path.read_bytes()).hexdigest()
        with np.load(path, allow_pickle=False) as stored:
            check_format_version(int(stored["format_version"]), FORMAT_VERSION, path)
            self.classes: tuple[str, ...] = tuple(stored["classes"].tolist())
            self._layers = [
                (stored[f"weight_{index}"].astype(np.float32), stored[f"bias_{index}"], int(dilation))
                for index, dilation in enumerate(stored["dilations"])
            ]
        self._reach = sum(len(weight) // 2 * dilation for weight, _, dilation in self._layers)

    def _logits(self, values: Frames) -> Frames:
        for index, (weight, bias, dilation) in enumerate(self._layers):
            reach = len(weight) // 2 * dilation
            n_frames = len(values) - 2 * reach
            total = bias + sum(values[tap * dilation :][:n_frames] @ w for tap, w in enumerate(weight))
            if index == len(self._layers) - 1:
                break
            values = np.maximum(total, 0) + (values[reach:][:n_frames] if index else 0)
        return total

    def scores(
        self, power: Frames, phones: Sequence[str], hearing: Hearing = USUAL_HEARING
    ) -> tuple[NDArray[np.float16], NDArray[np.intp]]:
        """Log likelihoods per frame, class and state, and the class of each of `phones`.

        Only silence, which is class 0, and the classes of `phones` compete; a frame's best scores 0.
        """
        wanted = [nearest_class(symbol, self.classes) for symbol in (SILENCE, *phones)]
        used, class_index = np.unique(wanted, return_inverse=True)
        padded = np.pad(features(power, hearing), ((self._reach, self._reach), (0, 0)), mode="edge")
        scores = np.empty((len(power), len(used), N_STATES), dtype=np.float16)
        for first in range(0, len(power), _BLOCK_FRAMES):
            logits = self._logits(padded[first : first + _BLOCK_FRAMES + 2 * self._reach])
            logits = logits.reshape(len(logits), -1, N_STATES)[:, used]
            scores[first : first + _BLOCK_FRAMES] = logits - logits.max(axis=(1, 2), keepdims=True)
        return scores, class_index[1:]


@cache
def shipped_model() -> AcousticModel:
    return AcousticModel(data_path("lexicon", "aligner.npz"))
