import numpy as np
import pytest

from ttsprosody.signal.gaps import fill_unvoiced, raise_valleys
from ttsprosody.signal.wavelet import SCALE_STEP, maximum_lines, scales_from, transform

FRAMES = np.arange(600)


def bump(centre, width=10, height=1):
    return height * np.exp(-0.5 * ((FRAMES - centre) / width) ** 2)


def test_a_gaussian_answers_as_the_integral_says():
    # At its centre, a bump of width w gives w s² / (w² + s²)^1.5, so 2^-1.5 where s = w.
    assert transform(bump(300), np.array([10.0]))[0, 300] == pytest.approx(2**-1.5, rel=1e-4)


def test_the_scales_add_up_to_the_signal():
    signal = np.sin(2 * np.pi * FRAMES / 60) + 0.5 * np.cos(2 * np.pi * FRAMES / 150)
    rebuilt = np.log(SCALE_STEP) * transform(signal, scales_from(0.5, 8)).sum(axis=0)
    assert rebuilt == pytest.approx(signal, abs=0.01)


def test_lines_find_known_peaks_in_proportion_to_their_height():
    signal = bump(100, height=1) + bump(300, height=3) + bump(500, height=2)
    lines = maximum_lines(transform(signal, scales_from(3, 3)), reach=20)
    assert [line.frames[0] for line in lines] == [100, 300, 500]
    assert [line.strength / lines[0].strength for line in lines] == pytest.approx([1, 3, 2], rel=0.01)


def test_of_two_peaks_that_merge_only_the_stronger_climbs_on():
    weak, strong = maximum_lines(transform(bump(288, 4) + bump(312, 4, 2), scales_from(3, 3)), reach=20)
    assert len(strong.frames) == 7
    assert len(weak.frames) < 7


def test_a_line_does_not_jump_beyond_its_reach():
    scalogram = np.array([bump(100), bump(130)])
    assert [line.frames for line in maximum_lines(scalogram, reach=40)] == [[100, 130]]
    assert [line.frames for line in maximum_lines(scalogram, reach=20)] == [[100]]


def test_a_level_signal_has_no_lines():
    assert maximum_lines(transform(np.ones(77), scales_from(3, 3)), reach=20) == []


def test_filling_closes_a_short_gap_but_keeps_the_peak_and_a_long_pause():
    signal = 1 + bump(100)
    signal[200:204] = signal[350:500] = 0
    filled = raise_valleys(signal, 10, 100)
    assert filled[100] == 2
    assert filled[200:204].min() > 0.9
    assert filled[425] < 0.01


def test_voiced_frames_stay_as_they_are():
    f0 = 5 + np.sin(FRAMES / 9)
    f0[100:108] = np.nan
    filled = fill_unvoiced(f0, 10, 200)
    assert np.array_equal(filled[np.isfinite(f0)], f0[np.isfinite(f0)])
    assert ((filled[100:108] > 4) & (filled[100:108] < 6)).all()
