import json
from dataclasses import replace

import numpy as np
import pytest
import soundfile
from pytest import approx

from ttsprosody import Prosody, Synthesizer, Utterance
from ttsprosody.signal.audio import read_audio
from ttsprosody.signal.pitch import track_pitch
from ttsprosody.synthesis import edits
from ttsprosody.training.copying.stylisation import stylise

TEXT = "Mary will marry a young lawyer."


@pytest.fixture
def recorded(tmp_path, monkeypatch):
    """Slow, with an octave's rise that no model would make."""
    monkeypatch.setattr("ttsprosody.corpus.measure.audio_file.cache_directory", lambda: tmp_path / "cache")
    monkeypatch.chdir(tmp_path)
    tts = Synthesizer("us1", style="rules", rate=0.7)
    utt, prosody = tts.plan(TEXT)
    speech = tts.render(utt, edits.contour(prosody, edits.select(utt), hz=[150, 300]))
    speech.save("me.wav")
    speech.save("me.TextGrid")
    return speech


@pytest.fixture
def copy(cli, recorded):
    def run(*options):
        result = cli(
            "copy", "me.wav", *options, "--voice", "us2", "--style", "rules", "-o", "c.wav", "-o", "c.json"
        )
        assert result.code == 0, result.err
        with open("c.json") as file:  # noqa: PTH123
            return json.load(file), track_pitch(*read_audio("c.wav"))

    return run


def rise_semitones(f0_hz):
    voiced = 12 * np.log2(f0_hz[np.isfinite(f0_hz)])
    return np.median(voiced[-10:]) - np.median(voiced[:10])


def test_a_copy_has_the_timing_and_the_melody_in_the_voices_range(copy, recorded):
    timings, f0_hz = copy(TEXT)
    assert [word["start"] for word in timings["words"]] == approx(
        [one.start for one in recorded.words], abs=0.06
    )
    assert timings["duration"] == approx(recorded.duration, abs=0.005)
    assert rise_semitones(f0_hz) == approx(11.5, abs=1)
    assert np.nanmedian(f0_hz) == approx(Synthesizer("us2").voice.pitch_hz, rel=0.04)
    assert np.nanmedian(copy(TEXT, "--keep-pitch")[1]) == approx(150 * 2**0.5, rel=0.05)


def test_only_one_of_the_two_is_copied(copy, recorded):
    timings, f0_hz = copy(TEXT, "--only", "timing")
    assert timings["duration"] == approx(recorded.duration, abs=0.005) and rise_semitones(f0_hz) < 0
    timings, f0_hz = copy(TEXT, "--only", "melody")
    assert timings["duration"] < 0.85 * recorded.duration and rise_semitones(f0_hz) > 10


def test_a_textgrid_gives_the_phones_as_they_were_realised(copy, tmp_path):
    grid = tmp_path / "me.TextGrid"
    grid.write_text(grid.read_text(encoding="utf-8").replace('"ŋ"', '"n"'), encoding="utf-8")
    phones = [one["phone"] for one in copy("--textgrid", "me.TextGrid")[0]["phones"]]
    assert "n" in phones and "ŋ" not in phones


def test_the_picture_has_the_recordings_contour_on_the_copys(cli, recorded, monkeypatch):
    figures = []
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda figure, *_, **__: figures.append(figure))
    options = ("--voice", "us2", "--style", "rules", "--rate", "1.5", "-o", "c.png")
    assert cli("copy", "me.wav", TEXT, *options).code == 0
    lines = {line.get_label().partition(",")[0]: line.get_data() for line in figures[0].axes[1].lines}
    time_s, f0_hz = lines["recording"]
    assert np.nanmedian(np.abs(np.interp(time_s, *lines["copy"]) / f0_hz - 1)) < 0.01


def test_a_whisper_gets_the_models_melody(cli, recorded):
    noise = np.random.default_rng(0).normal(0, 0.05, len(recorded.audio))
    soundfile.write("noise.wav", noise, recorded.sample_rate)
    result = cli("copy", "noise.wav", "--textgrid", "me.TextGrid", "--style", "rules", "-o", "c.pho")
    assert result.code == 0 and "no voiced speech" in result.err


@pytest.mark.parametrize(
    ("frames", "error"),
    [
        (slice(40, 52), -12),
        (slice(0, 8), 12),
        (slice(85, 100), -17),
        (slice(30, 32), 7),
        (slice(20, 60), np.nan),
    ],
    ids=["halved", "doubled", "creak", "stray", "unvoiced"],
)
def test_faults_of_the_track_do_not_reach_the_melody(frames, error):
    utt = Utterance.from_phones("ɑ", lang="en-US")
    time_ms, true = np.arange(5, 1000, 10), np.linspace(2, -2, 100)
    track = true.copy()
    track[frames] += error
    timed = replace(Prosody.blank(utt), duration_ms=[1000])
    measured = timed.with_contour(time_ms[np.isfinite(track)], track[np.isfinite(track)])
    melody = stylise(utt, measured, np.zeros(100, bool))
    assert melody.semitones_at(time_ms) == approx(true, abs=0.8)


@pytest.mark.parametrize(("last_hz", "copied_hz"), [(150, 150), (np.nan, 165)], ids=["clear", "creaky"])
def test_a_fall_of_an_octave_onto_the_last_vowel_is_copied(last_hz, copied_hz):
    utt = Utterance.from_phones("ˈɑ.ˈkɑ", lang="en-US")
    time_ms, f0_hz = np.arange(5, 600, 10), np.repeat([300, np.nan, last_hz], [30, 10, 20])
    timed, voiced = replace(Prosody.blank(utt, reference_hz=300), duration_ms=[300, 100, 200]), f0_hz > 0
    melody = stylise(utt, timed.with_contour(time_ms[voiced], 12 * np.log2(f0_hz[voiced] / 300)), voiced)
    assert 300 * 2 ** (melody.semitones_at(np.array([150, 500])) / 12) == approx([300, copied_hz], abs=1)
