import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call
from pytest import approx

from ttsprosody import Synthesizer, edits
from ttsprosody.synthesis.edits.points import extent_ms, heard_at

TEXT = "Well, we know. Are you running?"


def pitch_at(path, times):
    tier = parselmouth.read(str(path))
    return np.array([call(tier, "Get value at time", time) for time in times])


@pytest.mark.parametrize("command", ["say", "render"])
def test_a_melody_goes_to_praat_and_comes_back_changed(cli, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    tts = Synthesizer("us1", style="rules")
    speech = tts.speak(TEXT)
    speech.save("a.pho"), speech.save("a.PitchTier")
    tier = parselmouth.read("a.PitchTier")
    assert call(tier, "Get end time") == approx(speech.duration, abs=1e-6)
    call(tier, "Formula", "self + 20 * x")
    call(tier, "Save as short text file", str(tmp_path / "b.PitchTier"))
    source = ["a.pho"] if command == "render" else [TEXT, "--style", "rules"]
    result = cli(command, *source, "--voice", "us1", "--pitch-tier", "b.PitchTier", "-o", "c.PitchTier")
    assert (result.code, result.err) == (0, "")
    times = np.concatenate([np.linspace(word.start + 0.002, word.end - 0.002, 9) for word in speech.words])
    expected = np.interp(times, *np.array(speech.pitch).T) + 20 * times
    assert pitch_at("c.PitchTier", times) == approx(expected, abs=0.5)


def test_a_tier_is_stretched_to_its_target_or_else_a_misfit_warns(tmp_path, caplog):
    (path := tmp_path / "a.PitchTier").write_text('"ooTextFile"\n"PitchTier"\n10 14 2\n11\t100\n13\t200\n')
    utt, prosody = Synthesizer("us1", style="rules").plan(TEXT)
    target = edits.select(utt, word="know")
    edited = edits.pitch_tier(prosody, target, path, stretch=True)
    start, end = extent_ms(prosody, target.stretches[0])
    hz = prosody.reference_hz * 2 ** (heard_at(edited, np.linspace(start, end, 5)[1:-1]) / 12)
    assert hz == approx([100, 150, 200])
    outside = [start - 30, prosody.start_ms[target.stretches[0].stop] + 10]
    assert heard_at(edited, outside) == approx(heard_at(prosody, outside))
    assert not caplog.text
    edits.pitch_tier(prosody, target, path)
    assert "runs from 10.00 to 14.00 s" in caplog.text
