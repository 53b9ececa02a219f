"""The sounds of the volume, headphone and attention checks, at the level of the stimuli.

None is speech, so that no check exposes a listener to a stimulus, and each works in every language.
"""

from pathlib import Path

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.signal.audio import read_audio
from ttsprosody.signal.encoding import encode

SAMPLE_RATE = 22050
NOISE_S, TONE_S, BEEP_S = 2.0, 1.0, 0.2
MOST_BEEPS = 5
_TONE_HZ, _BEEP_HZ, _NOISE_CORNER_HZ = 200, 660, 500


def _faded(samples: Floats, share: float = 0.1) -> Floats:
    from_edge = np.minimum(np.arange(len(samples)), np.arange(len(samples))[::-1]) / (share * len(samples))
    return samples * np.sin(np.pi / 2 * np.minimum(from_edge, 1)) ** 2


def _tone(frequency_hz: float, duration_s: float) -> Floats:
    time_s = np.arange(round(duration_s * SAMPLE_RATE)) / SAMPLE_RATE
    return _faded(np.sqrt(2) * np.sin(2 * np.pi * frequency_hz * time_s))


def _noise() -> Floats:
    """Noise that falls off above 500 Hz, roughly as speech does."""
    white = np.random.default_rng(0).normal(size=round(NOISE_S * SAMPLE_RATE))
    slope = np.hypot(1, np.fft.rfftfreq(len(white), 1 / SAMPLE_RATE) / _NOISE_CORNER_HZ)
    shaped = np.fft.irfft(np.fft.rfft(white) / slope)
    return _faded(shaped / shaped.std())


def _beeps(count: int) -> Floats:
    beep = _tone(_BEEP_HZ, BEEP_S)
    return np.concatenate([part for n in range(MOST_BEEPS) for part in (beep * (n < count), beep * 0)])


def sounding_rms(path: Path) -> float:
    sample, _ = read_audio(path)
    sounding = sample[np.abs(sample) > 1e-4]
    return float(np.sqrt(np.mean(sounding**2))) if len(sounding) else 0.05


def check_sound(name: str, rms: float) -> tuple[bytes, float]:
    """A WAV file and its length in ms: `noise`, `beeps-N`, or the tone `plain`, `quiet` or `antiphase`.

    The tones are those of Woods, Siegel, Traer and McDermott (2017). Loudspeakers cancel the one in
    antiphase, so that it seems quieter than the one that is 6 dB down; headphones do not.
    """
    gains = {"quiet": (0.5, 0.5), "antiphase": (1.0, -1.0)}.get(name, (1.0, 1.0))
    if name.startswith("beeps-"):
        samples = _beeps(int(name.removeprefix("beeps-")))
    else:
        samples = _noise() if name == "noise" else _tone(_TONE_HZ, TONE_S)
    level = min(rms, 0.9 / np.abs(samples).max())
    stereo = np.outer(samples * level, gains).astype(np.float32)
    return encode(stereo, SAMPLE_RATE), 1000 * len(samples) / SAMPLE_RATE
