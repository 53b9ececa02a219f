"""Where the peak of a final rise and fall lies."""

import numpy as np
import pytest

from ttsprosody.models.rules.landmarks import PhraseSyllables, SyllableTimes, nuclear_targets

START_MS = np.arange(5) * 200.0
TIMES = SyllableTimes(START_MS, START_MS + 100, START_MS + 200, START_MS + 200)
RISE_FALL = {"accent": -2, "after": -1, "penultimate": 6, "end": -3}


@pytest.mark.parametrize(("nuclear", "peak_syllable"), [(0, 3), (1, 3), (2, 3), (3, 4), (4, 4)])
def test_the_peak_is_penultimate_unless_the_accent_is_in_its_way(nuclear, peak_syllable):
    time_ms, semitones = np.array(nuclear_targets(TIMES, PhraseSyllables(0, nuclear, 4), RISE_FALL)).T
    assert (np.diff(time_ms) > 0).all()
    assert TIMES.vowel_start[peak_syllable] < time_ms[semitones.argmax()] < TIMES.vowel_end[peak_syllable]
    assert semitones[[0, -1]].tolist() == [-2, -3]
