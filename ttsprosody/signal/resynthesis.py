"""Changing a recording with Praat: overlap-add for its timing and pitch, and a low-pass filter."""

import numpy as np
import parselmouth
from parselmouth.praat import call, run

from ttsprosody.core.columns import Floats
from ttsprosody.signal.audio import Audio

_PADDING_S, _HAIR_S = 0.1, 1e-5
_MOST_GROWTH = 2.9
"""Praat cuts its result off at three times the length of the original."""


def overlap_add(
    audio: Audio,
    sample_rate: int,
    range_hz: tuple[float, float],
    times_s: tuple[Floats, Floats],
    melody: tuple[Floats, Floats],
) -> Audio:
    """Moulines and Charpentier's (1990) method, by Praat's Manipulation.

    Parameters
    ----------
    range_hz
        Where the recording's own pitch lies.
    times_s
        Moments of the recording from its start to its end, and when each is to come. Both must rise.
    melody
        Times in the result, and the pitch in Hz at each.
    """
    old_s, new_s = times_s
    n_samples = round(new_s[-1] * sample_rate)
    padding = max(round(n_samples / _MOST_GROWTH) - len(audio), 0) * 2 + round(_PADDING_S * sample_rate)
    sound = parselmouth.Sound(np.pad(audio.astype(float), (0, padding)), sample_rate)
    manipulation = call(sound, "To Manipulation", 0.01, *range_hz)
    durations = call("Create DurationTier", "timing", 0, sound.duration)
    for start, end, factor in zip(old_s[:-1], old_s[1:], np.diff(new_s) / np.diff(old_s), strict=True):
        call(durations, "Add point", start + _HAIR_S, factor)
        call(durations, "Add point", end - _HAIR_S, factor)
    call(durations, "Add point", old_s[-1] + _HAIR_S, 1.0)
    pitch = call("Create PitchTier", "melody", 0, sound.duration)
    for time, hz in zip(np.interp(melody[0], new_s, old_s), melody[1], strict=True):
        call(pitch, "Add point", time, hz)
    call([manipulation, durations], "Replace duration tier")
    call([manipulation, pitch], "Replace pitch tier")
    # Praat cuts voiceless sound into pieces of random length.
    run("random_initializeWithSeedUnsafelyButPredictably(1)")
    try:
        result = call(manipulation, "Get resynthesis (overlap-add)").values[0][:n_samples]
    finally:
        run("random_initializeSafelyAndUnpredictably()")
    return np.pad(result, (0, n_samples - len(result))).astype(np.float32)


def low_pass(audio: Audio, sample_rate: int, hz: float, smoothing_hz: float) -> Audio:
    """Praat's Hann band: 6 dB down at `hz`, and shut from `smoothing_hz` above it. It delays nothing."""
    padding = round(_PADDING_S * sample_rate)
    sound = parselmouth.Sound(np.pad(audio.astype(float), padding), sample_rate)
    filtered = call(sound, "Filter (pass Hann band)", 0, hz, smoothing_hz)
    return np.asarray(filtered.values[0][padding:-padding], np.float32)
