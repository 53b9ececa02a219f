import shutil
import subprocess

import numpy as np
import pytest
import soundfile

from ttsprosody.errors import InputError
from ttsprosody.limits import MAX_RECORDING_S
from ttsprosody.signal.audio import read_audio

TONE = (0.25 * np.sin(np.arange(8000) * 0.1)).astype(np.float32)


@pytest.mark.parametrize(
    ("gains", "expected"),
    [((1, 1), 1), ((1, 0), 0.5), ((1, 0, 0, 0, 0, 0, 0, 0), 0.125), ((1, -1), 1), ((0.9, -1), -1)],
)
def test_channels_are_averaged_unless_they_cancel(tmp_path, gains, expected):
    soundfile.write(tmp_path / "a.wav", np.outer(TONE, gains), 8000, "FLOAT")
    assert np.array_equal(read_audio(tmp_path / "a.wav")[0], TONE * expected)


@pytest.mark.parametrize("kind", ["WAV", "AIFF", "AU", "W64", "RF64", "CAF", "NIST", "FLAC"])
def test_a_recording_past_the_limit_is_refused_in_every_format(tmp_path, kind):
    soundfile.write(tmp_path / "a", np.zeros(MAX_RECORDING_S + 1), 1, format=kind)
    with pytest.raises(InputError, match="longer than 4 hours"):
        read_audio(tmp_path / "a")


@pytest.mark.parametrize(
    ("rate", "n_channels", "duration_s", "cause"),
    [
        (8000, 1, 1_000_000, "longer than 4 hours"),
        (48_000, 8, 7200, "too long for 8 channel"),
        (384_000, 1, 7200, "too long for 1 channel"),
        (600_000, 1, 1, "sample rate of 600000"),
        (8000, 1, 0, "does not state its length"),
    ],
)
def test_the_header_is_enough_for_a_refusal(tmp_path, rate, n_channels, duration_s, cause):
    soundfile.write(tmp_path / "a.flac", TONE, 8000)
    content = bytearray((tmp_path / "a.flac").read_bytes())
    # FLAC's STREAMINFO: 20 bits of rate, 3 of channels, 5 of sample size and 36 of length.
    content[18:26] = (rate << 44 | (n_channels - 1) << 41 | 15 << 36 | rate * duration_s).to_bytes(8, "big")
    (tmp_path / "a.flac").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_audio(tmp_path / "a.flac")


def test_an_mp3_is_read_whole_or_refused(tmp_path):
    noise = np.random.default_rng(0).uniform(-0.5, 0.5, 16_000)
    soundfile.write(tmp_path / "a.mp3", np.pad(noise, (0, 20 * 16_000)), 16_000, bitrate_mode="VARIABLE")
    assert len(read_audio(tmp_path / "a.mp3")[0]) == 21 * 16_000
    content = (tmp_path / "a.mp3").read_bytes()
    (tmp_path / "a.mp3").write_bytes(content.replace(b"Xing", bytes(4), 1))
    with pytest.raises(InputError, match="too short a length"):
        read_audio(tmp_path / "a.mp3")


@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="ffmpeg is not installed.")
@pytest.mark.parametrize("name", ["-a b.m4a", "a.webm"])
def test_what_phones_and_browsers_record_is_read_through_ffmpeg(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    soundfile.write("a.wav", np.outer(np.tile(TONE, 3), [1, 1]), 48000)
    subprocess.run(["ffmpeg", "-loglevel", "error", "-i", "a.wav", f"file:{name}"], check=True)
    audio, rate = read_audio(name)
    assert rate == 48000 and np.abs(audio[:24000] - np.tile(TONE, 3)).mean() < 0.01


def test_without_ffmpeg_the_cure_is_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    (tmp_path / "a.m4a").write_bytes(b"\0\0\0 ftypM4A ")
    with pytest.raises(InputError, match="install ffmpeg"):
        read_audio(tmp_path / "a.m4a")
