"""From a `Score` to audio."""

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.errors import BackendError
from ttsprosody.mbrola.levels import measure_gain, render_unclipped
from ttsprosody.mbrola.program import Command
from ttsprosody.mbrola.score import Score
from ttsprosody.mbrola.voice import Voice, workings_of

PEAK = 0.97
"""No sample is larger than this."""

# MBROLA ends on a whole pitch period, which lasts 25 ms at the lowest pitch.
_MOST_SHORTFALL_S = 0.1
_LIMITER_STEP_S = 0.03


def limit_peaks(audio: NDArray[np.float32], sample_rate: int) -> NDArray[np.float32]:
    """Turn the level down smoothly around each sample beyond `PEAK`, and leave the rest as it is."""
    if not len(audio) or max(audio.max(), -audio.min()) <= PEAK:
        return audio
    step = round(_LIMITER_STEP_S * sample_rate)
    starts = np.arange(0, len(audio), step)
    peaks = np.maximum(np.maximum.reduceat(audio, starts), -np.minimum.reduceat(audio, starts))
    allowed = np.pad(0.9999 * PEAK / np.maximum(peaks, 0.9999 * PEAK), 1, mode="edge")
    # Each edge takes the lower gain of its two blocks, so the ramp inside a block is never too high.
    at_edges = np.minimum(allowed[:-1], allowed[1:])
    limited = audio.copy()
    for block in np.flatnonzero(np.minimum(at_edges[:-1], at_edges[1:]) < 1):
        piece = limited[block * step : (block + 1) * step]
        piece *= np.linspace(at_edges[block], at_edges[block + 1], len(piece), endpoint=False)
    return limited


def gain_of(voice: Voice, command: Command = None) -> float:
    """The factor that makes a voice as loud as every other: its YAML's, or else measured."""
    workings = workings_of(voice)
    return workings.description.gain or measure_gain(workings.database, voice.pitch_hz, command)


def render_score(score: Score, voice: Voice, *, command: Command = None) -> NDArray[np.float32]:
    """Render exactly `score.n_samples` samples, as loud as on any other voice and never clipped.

    Each call has a process of its own, so threads may call it at once, and equal scores give equal samples.
    `command` is the mbrola program: a path, or a list of words.
    """
    if not score.n_samples:
        return np.zeros(0, np.float32)
    audio = render_unclipped(score.pho, workings_of(voice).database, command)
    if score.n_samples - len(audio) > _MOST_SHORTFALL_S * voice.sample_rate:
        raise BackendError(
            f"mbrola gave {len(audio)} samples of the {score.n_samples} that were due from {voice.name}. "
            "Run 'ttsprosody doctor' to check the installation."
        )
    audio.resize(score.n_samples, refcheck=False)  # In place, as it may be hours long.
    audio *= np.float32(gain_of(voice, command))
    return limit_peaks(audio, voice.sample_rate)
