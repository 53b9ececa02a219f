import numpy as np
import pytest

from ttsprosody.signal.intensity import track_intensity
from ttsprosody.signal.pitch import clear_voice, remove_octave_jumps, speaker_range, track_pitch, track_voice
from ttsprosody.signal.spectrum import mel_power


def buzz(f0_hz, rate):
    """Five harmonics that follow `f0_hz`, which has a value per sample."""
    phase = 2 * np.pi * np.cumsum(f0_hz) / rate
    return sum(0.2 * np.sin(k * phase) / k for k in range(1, 6)).astype(np.float32)


def sine(hz, rate):
    return np.sin(2 * np.pi * hz * np.arange(rate) / rate).astype(np.float32)


@pytest.mark.parametrize("rate", [8000, 22050, 48000])
def test_pitch_follows_a_glide_on_time_and_leaves_silence_unvoiced(rate):
    audio = np.concatenate([np.zeros(rate // 2, np.float32), buzz(np.linspace(100, 300, rate), rate)])
    f0_hz = track_pitch(audio, rate)
    assert len(f0_hz) == 150
    assert np.isnan(f0_hz[:47]).all()
    # Frame 50 + k is centred (k + 0.5) / 100 s into a glide of 200 Hz a second.
    assert f0_hz[55:145] == pytest.approx(100 + 2 * (np.arange(5, 95) + 0.5), abs=0.5)


def test_pitch_has_no_seam_between_the_minutes_of_long_audio():
    audio = np.concatenate([np.zeros(59 * 8000, np.float32), buzz(np.full(16000, 200), 8000)])
    assert track_pitch(audio, 8000, (150, 300))[5950:6050] == pytest.approx(200, abs=0.5)


def test_audio_shorter_than_a_window_is_unvoiced():
    assert np.isnan(track_pitch(sine(200, 16000)[:400], 16000)).tolist() == [True, True]


def test_the_speakers_range_ignores_stray_octaves():
    floor_hz, ceiling_hz = speaker_range([np.array([*np.linspace(170, 240, 90), *[90] * 5, *[600] * 5])])
    assert 90 < floor_hz < 170
    assert 240 < ceiling_hz < 600


@pytest.mark.parametrize("factor", [0.5, 2])
def test_an_octave_jump_is_put_back(factor):
    true_hz = np.linspace(200, 180, 60)
    tracked_hz = true_hz.copy()
    tracked_hz[20:30] *= factor
    assert remove_octave_jumps(tracked_hz) == pytest.approx(true_hz)


@pytest.mark.parametrize(("claimed_hz", "is_clear"), [(200, True), (100, False), (400, False)])
def test_the_spectrum_proves_only_the_true_octave(claimed_hz, is_clear):
    audio = buzz(np.full(8000, 200), 16000) + np.random.default_rng(0).normal(0, 0.01, 8000)
    assert (clear_voice(audio, 16000, np.full(50, claimed_hz)) == is_clear).all()


@pytest.mark.parametrize("last_hz", [145, 620])
def test_a_true_leap_of_an_octave_is_kept_even_outside_the_speakers_range(last_hz):
    audio = np.concatenate(
        [buzz(np.full(9600, 300), 16000), np.zeros(800, np.float32), buzz(np.full(2400, last_hz), 16000)]
    )
    first_hz, _ = track_voice(audio, 16000, (60, 700))
    f0_hz, _ = track_voice(audio, 16000, speaker_range([first_hz]), first_hz)
    assert f0_hz[69:76] == pytest.approx(last_hz, rel=0.01)


def test_a_questions_octave_rise_is_kept():
    f0_hz = np.concatenate([np.full(80, 150), np.geomspace(150, 360, 15)])
    assert remove_octave_jumps(f0_hz) == pytest.approx(f0_hz)


@pytest.mark.parametrize("rate", [16000, 22050])
def test_intensity_is_the_level_of_a_sine_whatever_its_offset(rate):
    # A sine of amplitude 0.1 has a power of 0.005, which is -23.01 dB.
    assert track_intensity(0.1 * sine(200, rate) + 0.3, rate)[5:-5] == pytest.approx(-23.01, abs=0.05)


@pytest.mark.parametrize("rate", [16000, 44100])
def test_a_tone_and_a_click_fall_in_their_band_and_frame(rate):
    # 41 equal steps of ln(1 + f / 700) from 60 to 7600 Hz put 1000 Hz at step 13.8; band 13 peaks at 14.
    assert mel_power(sine(1000, rate), rate)[50].argmax() == 13
    click = np.zeros(rate, np.float32)
    click[int(0.505 * rate)] = 1
    assert mel_power(click, rate).sum(axis=1).argmax() == 50
