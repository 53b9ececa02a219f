"""Whether the phones of a given alignment are heard where it puts them."""

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.align.acoustic import (
    FIT_SCALE,
    OTHER_HEARINGS,
    USUAL_HEARING,
    Frames,
    Hearing,
    shipped_model,
)
from ttsprosody.corpus.align.alignment import LONG_RECORDING_S, Alignment
from ttsprosody.corpus.align.doubts import suspect_stretches
from ttsprosody.corpus.align.quality import is_reverberant
from ttsprosody.signal.spectrum import FRAME_S

_REACH_FRAMES = 200
_SHIFTS = np.arange(-_REACH_FRAMES, _REACH_FRAMES + 1)
_LEAST_SHIFT_FRAMES = 7
_LEAST_FIT, _LEAST_GAIN = 0.4, 0.12
_MISPLACED_FIT, _MISPLACED = 0.3, 3.0


def _fits(heard: Floats, starts: Ints, ends: Ints) -> Floats:
    """Per phone and shift, from the score of their class in each frame."""
    margin = _REACH_FRAMES + max(int(ends.max()) - len(heard), 0)
    sums = np.cumsum(np.pad(np.maximum(heard, -10), (_REACH_FRAMES + 1, margin), constant_values=-10))
    totals = sums[ends[:, None] + _SHIFTS + _REACH_FRAMES] - sums[starts[:, None] + _SHIFTS + _REACH_FRAMES]
    return np.exp(totals / (ends - starts)[:, None] / FIT_SCALE)


def _judge(utt: Utterance, given: Alignment, power: Frames, hearing: Hearing) -> tuple[str, Bools]:
    scores, class_index = shipped_model().scores(power, [*utt.phones.symbol, *utt.inventory.phones], hearing)
    class_index, is_misplaced = class_index[: len(utt.phones)], np.zeros(len(utt.phones), bool)
    starts = np.rint(given.start_s / FRAME_S).astype(int).clip(min=0)
    ends = np.maximum(np.rint(given.end_s / FRAME_S).astype(int), starts + 1)
    fit, by_shift = np.full(len(starts), _MISPLACED_FIT), np.zeros(len(_SHIFTS))
    for one in np.unique(class_index[given.measured]):
        phones = given.measured & (class_index == one)
        fits = _fits(scores[:, one].max(axis=1).astype(float), starts[phones], ends[phones])
        fit[phones], by_shift = fits[:, _REACH_FRAMES], by_shift + fits.sum(axis=0) / given.measured.sum()
    shift, as_given = int(_SHIFTS[by_shift.argmax()]), by_shift[_REACH_FRAMES]
    if abs(shift) >= _LEAST_SHIFT_FRAMES and by_shift.max() > max(as_given + _LEAST_GAIN, _LEAST_FIT):
        return (
            f"Its alignment is {abs(shift) * FRAME_S:.2f} s {'early' if shift > 0 else 'late'}. "
            "Shift its times, or delete it to have the recording aligned."
        ), is_misplaced
    # Where the aligner cannot hear the phones, those who labelled them know better.
    if not given.measured.any() or is_reverberant(power):
        return "", is_misplaced
    if as_given < _LEAST_FIT:
        return "Its alignment does not match the recording. Check that they belong together.", is_misplaced
    for phones_in_row in suspect_stretches(_MISPLACED_FIT - fit, _MISPLACED):
        is_misplaced[phones_in_row] = True
    return "", is_misplaced


def doubt_times(utt: Utterance, given: Alignment, power: Frames) -> tuple[str, Bools]:
    """What is wrong with an alignment as a whole, if anything, and which of its phones are misplaced."""
    usual = _judge(utt, given, power, USUAL_HEARING)
    if not usual[0] or len(power) * FRAME_S > LONG_RECORDING_S:
        return usual
    others = (_judge(utt, given, power, hearing) for hearing in OTHER_HEARINGS)
    return next((other for other in others if not other[0]), usual)
