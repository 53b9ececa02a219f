"""Noises that mask speech. Their level is arbitrary."""

from collections.abc import Sequence

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.signal.audio import Audio

_SPECTRUM_WINDOW_S = 0.032


def speech_shaped(white: Floats, speech: Sequence[Audio], sample_rate: int) -> Floats:
    """White noise with the long-term spectrum of the speech."""
    from scipy.signal import welch

    size, joined = round(_SPECTRUM_WINDOW_S * sample_rate), np.concatenate(speech)
    hz, power = welch(np.pad(joined, size), sample_rate, nperseg=size, detrend=False)
    gain = np.sqrt(np.interp(np.fft.rfftfreq(len(white), 1 / sample_rate), hz, power))
    return np.fft.irfft(np.fft.rfft(white) * gain, len(white))


def excerpt(audio: Audio, n_samples: int, share: float) -> Floats:
    """From a place between 0 and 1. A sound that is too short is repeated."""
    spare = len(audio) - n_samples
    start = int(share * (spare + 1 if spare >= 0 else len(audio)))
    return audio.take(np.arange(start, start + n_samples), mode="wrap").astype(float)


def babble(speech: Sequence[Audio], n_talkers: int, n_samples: int, chance: np.random.RandomState) -> Floats:
    """Equally loud talkers, who each say the sentences in an order of their own."""
    total = np.zeros(n_samples)
    for _ in range(n_talkers):
        talk = np.concatenate([speech[index] for index in chance.permutation(len(speech))])
        said = excerpt(np.roll(talk, chance.randint(len(talk))), n_samples, 0)
        total += said / max(said.std(), 1e-12)
    return total
