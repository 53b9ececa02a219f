"""Where a text and its recording part ways. `benchmarks/faulty_recordings.py --tuning` set the thresholds."""

from collections.abc import Iterator

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.corpus.align.acoustic import Frames
from ttsprosody.corpus.align.alignment import Doubt

_UNSAID, _CUT_OFF, _UNWRITTEN = 27.0, 23.0, 105.0
"""How much evidence each doubt needs."""
_WORST_FRAME, _WORST_PHONE = 10.0, 8.0
_LONGEST_CUT_PAUSE_FRAMES = 10


def suspect_stretches(evidence: Floats, enough: float) -> Iterator[slice]:
    """Each stretch whose evidence adds up to enough. Evidence against a fault is negative.

    Examples
    --------
    >>> [(one.start, one.stop) for one in suspect_stretches(np.array([-1, 2, -1, 3, -9, 1, -1, 4]), 3)]
    [(1, 4), (7, 8)]
    """
    start, stop, total, peak = 0, 0, 0.0, 0.0
    for index, value in enumerate([*evidence.tolist(), -np.inf], 1):
        total += value
        if total > peak:
            stop, peak = index, total
        elif total <= max(peak - enough, 0):
            if peak > enough:
                yield slice(start, stop)
            start, total, peak = index, 0.0, 0.0


def _unsaid(on_path: Floats, phone: Ints, n_frames: Ints) -> Floats:
    """Per phone. One that was never said fits badly, and gets as little time as the search allows."""
    misfit = np.bincount(phone[phone >= 0], -on_path[phone >= 0]) / n_frames
    return np.minimum(misfit, _WORST_PHONE) + 4 * np.clip((5 - n_frames) / 3, -0.5, 1) - 4


def _unwritten(on_phone: Floats, phone: Ints, n_frames: Ints, is_stray_vowel: Bools) -> Floats:
    """Per frame. Speech that the text lacks fills a pause or draws a phone out, and it has a vowel."""
    is_phone, misfit = phone >= 0, np.minimum(-on_phone, _WORST_FRAME)
    usual = np.minimum(misfit[is_phone], 3).mean()  # An accent or a poor microphone raises it.
    drawn_out = np.clip(n_frames / n_frames.mean() - 1.5, 0, 2)
    drawn_out[-2:] = 0
    weight = np.where(is_phone, 0.7, 1) * np.where(is_stray_vowel, 1, 0.7)
    return weight * misfit + is_phone * drawn_out[phone] - 0.5 - usual


def abrupt_end(power: Frames, on_silence: Floats) -> float:
    """The evidence that a recording stops in the middle of a sound: its end is loud, and unlike silence."""
    level_db = 10 * np.log10(power.sum(axis=1) + 1e-12)
    above_quiet_db = level_db[-3:].mean() - np.percentile(level_db, 95) + 30
    return float(4 * max(-on_silence[-6:].mean() - 1, 0) + max(above_quiet_db, 0) / 2)


def find_doubts(
    phone: Ints, on_path: Floats, on_phone: Floats, is_stray_vowel: Bools, abruptness: float
) -> Ints:
    """A `Doubt` for each phone.

    Parameters
    ----------
    phone
        Per frame, the index of the phone on the best path; -1 in a pause.
    on_path, on_phone
        Per frame, the score of the path's state, and the best of its phone's or silence's states.
    is_stray_vowel
        Per frame, whether a vowel is heard where the path has none.
    abruptness
        That of `abrupt_end`.
    """
    n_frames, latest = np.bincount(phone[phone >= 0]), np.maximum.accumulate(phone)
    doubt = np.zeros(len(n_frames), np.intp)
    for frames in suspect_stretches(_unwritten(on_phone, phone, n_frames, is_stray_vowel), _UNWRITTEN):
        before = latest[(frames.start + frames.stop) // 2]
        doubt[max(before, 0)] = Doubt.WORDS_AFTER if before >= 0 else Doubt.WORDS_BEFORE
    unsaid = _unsaid(on_path, phone, n_frames)
    for phones in suspect_stretches(unsaid, _UNSAID):
        doubt[phones] = Doubt.UNSAID
    from_the_end = np.cumsum(unsaid[::-1])
    has_no_end = (phone[-_LONGEST_CUT_PAUSE_FRAMES:] >= 0).any() or abruptness > 4
    if has_no_end and max(from_the_end.max(), -2) + abruptness > _CUT_OFF:
        doubt[-1 - from_the_end.argmax() :] = Doubt.CUT_OFF
    return doubt
