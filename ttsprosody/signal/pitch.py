"""F0 by Praat's autocorrelation method, in two passes. NaN marks a frame that is not voiced."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.signal.audio import Audio, resample
from ttsprosody.signal.spectrum import FRAME_S, count_frames

ANY_VOICE_HZ = (60.0, 700.0)
"""The range of the first pass."""

_RATE = 16000
_BLOCK_FRAMES, _OVERLAP_FRAMES = 6000, 50
_BELOW_QUARTILE, _ABOVE_QUARTILE = 0.68, 2.0
_JUMP_OCTAVES = 0.6
_NEIGHBOUR_FRAMES = 25
_SHORTEST_RUN_FRAMES = 3
_CLEAR_FRAMES, _CLEAR_PERIODS = 6, 5
_LEAST_RELIEF_DB, _WEAKEST_FUNDAMENTAL_DB = 10.0, -10.0


def track_pitch(audio: Audio, sample_rate: int, range_hz: tuple[float, float] = ANY_VOICE_HZ) -> Floats:
    """F0 in Hz per frame of `FRAME_S`. Long audio is analysed a minute at a time, to bound memory."""
    import parselmouth

    f0_hz = np.full(count_frames(len(audio), sample_rate), np.nan)
    audio, hop = resample(audio, sample_rate, _RATE), round(FRAME_S * _RATE)
    for first in range(0, len(f0_hz), _BLOCK_FRAMES):
        start, end = max(first - _OVERLAP_FRAMES, 0), min(first + _BLOCK_FRAMES, len(f0_hz))
        samples = audio[start * hop : (end + _OVERLAP_FRAMES) * hop].astype(float)
        if len(samples) <= 4 * _RATE / range_hz[0]:  # Praat's window is three periods of the floor.
            continue
        pitch = parselmouth.Sound(samples, _RATE).to_pitch_ac(
            time_step=FRAME_S, pitch_floor=range_hz[0], pitch_ceiling=range_hz[1]
        )
        f0_hz[first:end] = _at_times(
            pitch.xs(), pitch.selected_array["frequency"], first - start, end - start
        )
    return f0_hz


def _at_times(times_s: Floats, found_hz: Floats, first: int, end: int) -> Floats:
    """Praat centres its frames in the sound, so ours lie between them."""
    wanted_s, voiced = (np.arange(first, end) + 0.5) * FRAME_S, found_hz > 0
    share = np.interp(wanted_s, times_s, voiced, left=0, right=0)
    return np.where(share >= 0.5, np.interp(wanted_s, times_s, found_hz) / np.maximum(share, 0.5), np.nan)


def speaker_range(tracks: Sequence[Floats]) -> tuple[float, float]:
    """A floor and ceiling for the second pass, from the quartiles of the first.

    The quartiles are rounded to semitones, so that more of the same speaker seldom changes the range.

    Examples
    --------
    >>> speaker_range([np.array([100.0, 100.0, np.nan, 100.0])])
    (68.0, 200.0)
    """
    f0_hz = np.concatenate([track[np.isfinite(track)] for track in tracks])
    if not len(f0_hz):
        return ANY_VOICE_HZ
    lower, upper = 100 * np.exp2(np.round(12 * np.log2(np.percentile(f0_hz, [25, 75]) / 100)) / 12)
    return float(round(lower * _BELOW_QUARTILE)), float(round(upper * _ABOVE_QUARTILE))


def _harmonics_db(audio: Audio, sample_rate: int, frame: int, f0_hz: float) -> Floats:
    """The level at each multiple of half of F0, up to the valley above the third harmonic."""
    centre, reach = int((frame + 0.5) * FRAME_S * sample_rate), int(_CLEAR_PERIODS * sample_rate / f0_hz / 2)
    offsets = np.arange(max(-reach, -centre), min(reach + 1, len(audio) - centre))
    windowed = audio[centre + offsets] * np.cos(np.pi / 2 * offsets / (reach + 1)) ** 2
    waves = np.vander(np.exp(-1j * np.pi * f0_hz / sample_rate * offsets), 8, increasing=True)
    return 20 * np.log10(np.abs(windowed @ waves[:, 1:]) + 1e-9)


def clear_voice(audio: Audio, sample_rate: int, f0_hz: Floats) -> Bools:
    """The frames of each unbroken stretch whose spectrum proves its F0, whatever the pitch around it.

    Its first three harmonics stand above the valleys between them, which rules out a doubled F0 and hum.
    The first is strong, which rules out a halved F0 and creak.
    """
    is_clear = np.zeros(len(f0_hz), bool)
    breaks = np.flatnonzero(~(np.abs(np.diff(np.log2(f0_hz))) < _JUMP_OCTAVES / 3)) + 1
    for start, end in pairwise([0, *breaks.tolist(), len(f0_hz)]):
        if end - start >= _CLEAR_FRAMES:
            frames = np.linspace(start + 1, end - 2, _CLEAR_FRAMES).round().astype(int).tolist()
            levels_db = np.array([_harmonics_db(audio, sample_rate, one, f0_hz[one]) for one in frames])
            peaks_db, valleys_db = levels_db[:, 1::2], levels_db[:, ::2]
            relief_db = np.median(peaks_db - (valleys_db[:, :-1] + valleys_db[:, 1:]) / 2, axis=0)
            fundamental_db = np.median(peaks_db[:, 0] - peaks_db.max(axis=1))
            is_clear[start:end] = (
                np.median(relief_db) > _LEAST_RELIEF_DB
                and relief_db.min() > _LEAST_RELIEF_DB / 2
                and fundamental_db > _WEAKEST_FUNDAMENTAL_DB
            )
    return is_clear


def track_voice(
    audio: Audio, sample_rate: int, range_hz: tuple[float, float], first_pass_hz: Floats | None = None
) -> tuple[Floats, Bools]:
    """F0 without octave errors, and its `clear_voice`, which is kept even where it lies outside the range."""
    f0_hz = track_pitch(audio, sample_rate, range_hz)
    is_clear = clear_voice(audio, sample_rate, f0_hz)
    if first_pass_hz is not None:
        is_lost = ~is_clear & ~(np.abs(np.log2(first_pass_hz / f0_hz)) < _JUMP_OCTAVES / 3)
        is_found = is_lost & clear_voice(audio, sample_rate, np.where(is_clear, np.nan, first_pass_hz))
        f0_hz, is_clear = np.where(is_found, first_pass_hz, f0_hz), is_clear | is_found
    return np.where(is_clear, f0_hz, remove_octave_jumps(f0_hz)), is_clear


def remove_octave_jumps(f0_hz: Floats) -> Floats:
    """Put back stretches that the tracker has doubled or halved, and unvoice stray frames.

    A stretch is suspect only if a jump leads into or out of it, as no voice moves that fast; it is then
    moved by an octave if that brings it near the pitch around it. A true rise, however high, stays.
    """
    octaves, voiced = np.log2(f0_hz), np.flatnonzero(np.isfinite(f0_hz))
    if len(voiced) < _SHORTEST_RUN_FRAMES:
        return np.full(len(f0_hz), np.nan)
    values, gaps = octaves[voiced], np.diff(voiced)
    around = sliding_window_view(np.pad(values, _NEIGHBOUR_FRAMES, mode="reflect"), 2 * _NEIGHBOUR_FRAMES + 1)
    is_jump = (np.abs(np.diff(values)) > _JUMP_OCTAVES) & (gaps <= 8)
    # Moving to our frames can put one frame halfway up a jump.
    is_steep = np.abs(np.diff(values)) > _JUMP_OCTAVES / 2
    is_halfway = is_steep[:-1] & is_steep[1:]
    is_jump[:-1] |= is_halfway
    is_jump[1:] |= is_halfway
    edges = np.concatenate([[0], np.flatnonzero(is_jump | (gaps > 1)) + 1, [len(values)]])
    is_jump = np.concatenate([[False], is_jump, [False]])
    for start, end in pairwise(edges):
        offset = np.median(values[start:end]) - np.median(around[(start + end) // 2])
        if end - start < _SHORTEST_RUN_FRAMES:
            octaves[voiced[start:end]] = np.nan
        elif (is_jump[start] or is_jump[end]) and abs(offset) > _JUMP_OCTAVES:
            octaves[voiced[start:end]] -= np.round(offset)
    return np.exp2(octaves)
