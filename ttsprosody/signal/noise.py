"""Noises that mask speech. Their level is arbitrary, and a longer one starts as a shorter one does."""

from collections.abc import Sequence

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.signal.audio import Audio

_SPECTRUM_WINDOW_S, _SEAM_S = 0.032, 0.02


def speech_shaped(
    speech: Sequence[Audio], sample_rate: int, n_samples: int, chance: np.random.RandomState
) -> Floats:
    """White noise, filtered to the long-term spectrum of the speech."""
    from scipy.signal import oaconvolve, welch

    size, joined = round(_SPECTRUM_WINDOW_S * sample_rate), np.concatenate(speech)
    _, power = welch(np.pad(joined, size), sample_rate, nperseg=size, detrend=False)
    response = np.fft.fftshift(np.fft.irfft(np.sqrt(power, dtype=float), size)) * np.hanning(size + 1)[:-1]
    return np.asarray(oaconvolve(chance.standard_normal(n_samples + size - 1), response, "valid"))


def excerpt(audio: Audio, sample_rate: int, n_samples: int, chance: np.random.RandomState) -> Floats:
    """From a place in the first half. A sound that runs out fades into its own start."""
    seam = min(round(_SEAM_S * sample_rate), len(audio) // 2)
    period = len(audio) - seam
    index = (int(chance.random_sample() * period / 2) + np.arange(n_samples)) % period
    noise, in_seam = audio[index].astype(float), index < seam
    angle = np.pi / 2 * index[in_seam] / max(seam, 1)
    noise[in_seam] = noise[in_seam] * np.sin(angle) + audio[period + index[in_seam]] * np.cos(angle)
    return noise


def babble(speech: Sequence[Audio], n_talkers: int, n_samples: int, chance: np.random.RandomState) -> Floats:
    """Talkers who each say all the sentences, in an order of their own."""
    total = np.zeros(n_samples)
    for _ in range(n_talkers):
        talk = np.concatenate([speech[index] for index in chance.permutation(len(speech))])
        total += talk.take(chance.randint(len(talk)) + np.arange(n_samples), mode="wrap")
    return total
