import shlex
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import numpy as np
import pytest

from ttsprosody import Synthesizer
from ttsprosody.errors import BackendError, InputError
from ttsprosody.mbrola.engine import Engine, render_score
from ttsprosody.mbrola.engine.level import level_dbfs, limit_peaks
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.pho import parse_pho
from ttsprosody.mbrola.score import score_lines, score_utterance
from ttsprosody.mbrola.voice import Voice

VOICES = ["en1", "us1", "us2", "us3", "de2", "de4", "de7", "es1", "es2", "es3", "fr1", "fr4", "it3", "nl2"]


def pitch_hz(audio, sample_rate):
    lags = range(sample_rate // 260, sample_rate // 90)
    return sample_rate / max(lags, key=lambda lag: audio[lag:] @ audio[:-lag])


@pytest.fixture
def hello():
    voice = Voice.load("us1")
    return score_lines(parse_pho("_ 50\nh 60\n@ 70\nl 60\n@U 200\n_ 50"), voice), voice


def test_audio_has_the_scores_length_and_the_users_contour():
    voice = Voice.load("es2")  # It is stored at 200 Hz, where MBROLA would start and end.
    score = score_lines(parse_pho("a 300 100 100\na 300 (0,150)"), voice)
    audio = render_score(score, voice)
    assert (audio.dtype, len(audio)) == (np.float32, 13230)
    assert pitch_hz(audio[1000:3000], 22050) == pytest.approx(100, rel=0.01)
    assert pitch_hz(audio[-3000:-1000], 22050) == pytest.approx(150, rel=0.01)


def test_an_empty_score_gives_no_samples():
    voice = Voice.load("us1")
    assert len(render_score(score_lines([], voice), voice)) == 0


def test_voices_without_a_stated_gain_are_about_equally_loud(spoken, described):
    # As stored, they span 17 dB.
    text = "l a | m i s | t e | n o l | f u | p a n | d e s | k o | b i | s a l | m u n | t i | n e | p o"
    levels = []
    for name in VOICES:
        voice = described(name, f"lang: en-US\npitch_hz: {Voice.load(name).pitch_hz}")
        levels.append(level_dbfs(render_score(score_utterance(*spoken(text), voice), voice)))
    assert levels == pytest.approx([-23] * len(VOICES), abs=3)


def test_no_diphone_of_a_hot_voice_clips_whatever_the_gain(described):
    voice = described("it3", "gain: 3")
    score = score_lines(
        [(name, 60) for pair in product(["a", "a1", "E", "O1", "r", "l"], repeat=2) for name in pair], voice
    )
    size = np.abs(render_score(score, voice))
    assert 0.9 < size.max() <= 0.97
    assert np.mean(size > 0.999 * size.max()) < 0.001


def test_saturation_inside_mbrola_is_rendered_again_more_softly(hello, tmp_path):
    # This mbrola is eight times as loud as it is told to be.
    loud = tmp_path / "loud"
    mbrola = shlex.join(find_mbrola())
    loud.write_text(f'#!/bin/sh\nv=$(awk "BEGIN {{print 8 * $2}}"); shift 2\nexec {mbrola} -v $v "$@"\n')
    loud.chmod(0o755)
    voice = hello[1]
    score = score_lines([("A", 200), ("E", 200)], voice)
    quiet = tmp_path / "quiet.yaml"
    quiet.write_text(f"format_version: 1\ndatabase: {voice.path}\ngain: 0.1")
    voice = Voice.load(quiet)
    assert render_score(score, voice, Engine(mbrola=loud)) == pytest.approx(
        8 * render_score(score, voice), abs=2e-3
    )


def test_limiting_leaves_all_but_the_surroundings_of_a_peak():
    audio = np.full(16000, 0.5, np.float32)
    audio[8000] = -2
    limited = limit_peaks(audio, 16000)
    assert limited[8000] == pytest.approx(-0.97, abs=1e-3)
    assert (limited[:7000] == 0.5).all() and (limited[9000:] == 0.5).all()
    assert np.abs(np.diff(limited[:8000])).max() < 0.001


def test_threads_give_the_same_samples_as_one(hello):
    with ThreadPoolExecutor(8) as pool:
        results = set(pool.map(lambda _: render_score(*hello).tobytes(), range(24)))
    assert results == {render_score(*hello).tobytes()}


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("kill -9 $$", "killed by signal 9"),
        ("echo no >&2; exit 3", r"code 3 .*\(no\)"),
        ("exit 0", "gave 0 samples"),
    ],
)
def test_a_failing_mbrola_gets_a_clear_error(script, message, hello):
    with pytest.raises(BackendError, match=message):
        render_score(*hello, Engine(mbrola=["sh", "-c", script, "sh"]))


def test_the_command_can_be_set_and_its_absence_is_explained(hello, monkeypatch, tmp_path):
    expected = render_score(*hello)
    (tmp_path / "my mbrola").symlink_to(find_mbrola()[0])
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setenv("TTSPROSODY_MBROLA", str(tmp_path / "my mbrola"))
    assert (render_score(*hello) == expected).all()
    monkeypatch.setenv("TTSPROSODY_MBROLA", "/no/mbrola")
    with pytest.raises(InputError, match=r"'/no/mbrola'\. Set TTSPROSODY_MBROLA"):
        render_score(*hello)
    monkeypatch.delenv("TTSPROSODY_MBROLA")
    with pytest.raises(BackendError, match=r"not installed\. Run 'ttsprosody voices install"):
        render_score(*hello)


@pytest.mark.parametrize("name", VOICES[:4])
def test_the_english_voices_speak_at_the_common_level(name):
    text = "A cold wind blew over the harbour as the last of the fishing boats came home for the night"
    speech = Synthesizer(voice=name).speak(text)
    first, last = (round(at * speech.sample_rate) for at in (speech.words[0].start, speech.words[-1].end))
    assert level_dbfs(speech.audio[first:last]) == pytest.approx(-23, abs=1.5)
