import numpy as np
import parselmouth
import pytest


@pytest.fixture(scope="session")
def measured_pitch():
    """Praat's F0 of rendered audio between two times, in semitones above 100 Hz."""

    def measure(speech, start=0.0, end=np.inf):
        pitch = parselmouth.Sound(speech.audio.astype(float), speech.sample_rate).to_pitch(0.005, 60, 500)
        hz, times = pitch.selected_array["frequency"], pitch.xs()
        return 12 * np.log2(hz[(hz > 0) & (times >= start) & (times <= end)] / 100)

    return measure
