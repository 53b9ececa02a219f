"""Moving phone boundaries to where a phonetician puts them: on the acoustic landmarks.

Here `ends` says where each segment ends, in frames, and `phones` has None for a silence.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.phonetics.ipa import Phone
from ttsprosody.corpus.align.acoustic import Frames, features
from ttsprosody.corpus.align.hmm import SHORTEST_FRAMES

_VOICING_BANDS, _FORMANT_BANDS, _ALL_BANDS = slice(1, 12), slice(8, 26), slice(2, 40)
_REACH_FRAMES, _ONSET_REACH_FRAMES, _TRANSITION_FRAMES = 2.5, 6, 8
_LEAST_SLOPE = 0.8
_COSINES = np.cos(np.pi * np.outer(np.arange(30) + 0.5, np.arange(12)) / 30).astype(np.float32)
"""They keep the broad shape of the spectrum up to 4 kHz."""
_OBSTRUENTS = ("stop", "affricate", "fricative")
_FLOWING = ("vowel", "glide", "approximant", "lateral")


def _slope(power: Frames, bands: slice) -> Floats:
    """The rise in level at each frame's start. The floor keeps changes far below hearing out of it."""
    power = power[:, bands]
    level = np.log(power + 3e-4 * np.percentile(power, 95, axis=0) + 1e-12).mean(axis=1)
    level = np.pad(level, 2, mode="edge")
    return level[2:-1] - level[1:-2] + 0.3 * (level[3:] - level[:-3])


def _peak(curve: Floats, earliest: float, latest: float) -> float:
    """Where a curve peaks within a stretch, to a fraction of a frame; NaN if it has no clear peak there."""
    first, last = max(round(earliest), 1), min(round(latest), len(curve) - 2)
    if last < first:
        return np.nan
    frame = first + int(curve[first : last + 1].argmax())
    before, top, after = curve[frame - 1 : frame + 2].tolist()
    if top < _LEAST_SLOPE or top <= max(before, after):
        return np.nan
    return frame + 0.5 * (before - after) / (before - 2 * top + after)


def find_landmarks(power: Frames, ends: Floats, phones: Sequence[Phone | None]) -> tuple[Floats, Ints]:
    """Per boundary, the abrupt change near it or NaN, and whether sonority falls (-1) or rises (1) there."""
    voicing, formants, sound = (_slope(power, band) for band in (_VOICING_BANDS, _FORMANT_BANDS, _ALL_BANDS))
    of_obstruents, of_nasals = {1: voicing, -1: -voicing - formants}, {1: formants, -1: -formants}
    found, directions = np.full(len(phones), np.nan), np.zeros(len(phones), np.intp)
    times = [0.0, *ends.tolist()]
    for index, (before, after) in enumerate(pairwise(phones)):
        start, edge, end = times[index : index + 3]
        earliest, latest = max(edge - _REACH_FRAMES, start + 1), end - 1
        if after and not before:
            # After a pause a closure cannot be heard, so a stop starts at its burst.
            if after.manner not in ("stop", "affricate"):
                latest = min(edge + _ONSET_REACH_FRAMES, latest - 1)
            found[index] = _peak(sound, earliest, latest)
        elif before and after and before.sonority != after.sonority:
            weak, strong, sign = (
                (before, after, 1) if before.sonority < after.sonority else (after, before, -1)
            )
            directions[index] = sign
            if (
                weak.manner in (*_OBSTRUENTS, "nasal")
                and strong.manner not in _OBSTRUENTS
                and weak.place != "glottal"
            ):
                curve = (of_nasals if weak.manner == "nasal" else of_obstruents)[sign]
                reach = _REACH_FRAMES if after.is_vowel else 2 * _REACH_FRAMES
                found[index] = _peak(curve, earliest, min(edge + reach, latest))
    return found, directions


def settle(power: Frames, ends: Floats, phones: Sequence[Phone | None]) -> Floats:
    """Give every segment room, and part vowels, glides and liquids halfway through their transition."""
    room = SHORTEST_FRAMES * np.arange(len(ends))
    ends = room + (np.maximum.accumulate(ends - room) + np.minimum.accumulate((ends - room)[::-1])[::-1]) / 2
    shapes = features(power)[:, : len(_COSINES)] @ _COSINES
    flows = [phone and phone.manner in _FLOWING for phone in phones]
    for index in range(1, len(ends) - 1):
        if not (flows[index] and flows[index + 1]):
            continue
        start, edge, end = ends[index - 1 : index + 2].tolist()
        first = int(max((start + edge) / 2, edge - _TRANSITION_FRAMES))
        last = int(min((edge + end) / 2, edge + _TRANSITION_FRAMES))
        if first > 0 and first + 3 <= last < len(shapes):
            origin, goal = (shapes[centre - 1 : centre + 2].mean(axis=0) for centre in (first, last))
            way = goal - origin
            progress = np.clip((shapes[first : last + 1] - origin) @ way / (way @ way + 1e-9), 0, 1)
            ends[index] = np.clip(
                first + (1 - progress).sum(), start + SHORTEST_FRAMES, end - SHORTEST_FRAMES
            )
    return ends
