"""Sentences spoken by us and by our peers, all at one sample rate."""

import subprocess
import tempfile
from functools import cache
from pathlib import Path

import numpy as np

from ttsprosody import Synthesizer
from ttsprosody.signal.audio import read_audio, resample

SAMPLE_RATE = 16_000
ESPEAK_WORDS_PER_MINUTE = 175
FESTIVAL_VOICES = ("en1", "us1", "us2", "us3")
PIPER_VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"


def _read(path: Path) -> np.ndarray:
    return resample(*read_audio(path), SAMPLE_RATE)


def ours(sentences: list[str], voice: str, **options) -> list[np.ndarray]:
    tts = Synthesizer(voice=voice, **options)
    return [tts.speak(sentence).resampled(SAMPLE_RATE).audio for sentence in sentences]


def espeak(
    sentences: list[str], voice: str, words_per_minute: int = ESPEAK_WORDS_PER_MINUTE
) -> list[np.ndarray]:
    speed = str(words_per_minute)
    return program(sentences, "espeak-ng", "-v", f"mb-{voice}", "-s", speed, "-w", "{path}", "{text}")


def festival_script(sentences: list[str], voice: str, folder: Path) -> str:
    lines = [f"(voice_{voice}_mbrola)" if voice in FESTIVAL_VOICES else f"(voice_{voice})"]
    for number, sentence in enumerate(sentences):
        text = sentence.replace("\\", "").replace('"', '\\"')
        lines.append(f'(utt.save.wave (utt.synth (Utterance Text "{text}")) "{folder}/{number}.wav" \'riff)')
    return "\n".join(lines)


def festival(sentences: list[str], voice: str) -> list[np.ndarray]:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "speak.scm")
        script.write_text(festival_script(sentences, voice, Path(folder)))
        subprocess.run(["festival", "-b", script], check=True, capture_output=True)
        return [_read(Path(folder, f"{number}.wav")) for number in range(len(sentences))]


def speaking_time_s(clips: list[np.ndarray]) -> float:
    """The total length, without the silence before and after each sentence."""
    sounding = (np.flatnonzero(np.abs(clip) > 0.02 * np.abs(clip).max()) for clip in clips)
    return sum(samples[-1] - samples[0] for samples in sounding) / SAMPLE_RATE


def espeak_at_pace(sentences: list[str], voice: str, time_s: float) -> tuple[list[np.ndarray], int]:
    """eSpeak at the speed at which it takes `time_s`, and that speed."""
    speed = ESPEAK_WORDS_PER_MINUTE
    for _ in range(4):
        clips = espeak(sentences, voice, speed)
        ratio = speaking_time_s(clips) / time_s
        if abs(ratio - 1) < 0.015:
            return clips, speed
        speed = min(max(round(speed * ratio**0.9), 80), 449)
    return espeak(sentences, voice, speed), speed


def program(sentences: list[str], *command: str) -> list[np.ndarray]:
    """A synthesiser that is run for each sentence. Its words hold ``{text}`` and ``{path}``."""
    clips = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "clip.wav")
        for text in sentences:
            words = [word.format(text=text, path=path) for word in command]
            subprocess.run(words, check=True, capture_output=True)
            clips.append(_read(path))
    return clips


def piper_model() -> Path:
    from huggingface_hub import hf_hub_download

    hf_hub_download("rhasspy/piper-voices", f"{PIPER_VOICE}.json")
    return Path(hf_hub_download("rhasspy/piper-voices", PIPER_VOICE))


@cache
def _piper():
    from piper import PiperVoice

    return PiperVoice.load(piper_model())


def piper(sentences: list[str]) -> list[np.ndarray]:
    spoken = (
        np.concatenate([one.audio_float_array for one in _piper().synthesize(text)]) for text in sentences
    )
    return [resample(audio, _piper().config.sample_rate, SAMPLE_RATE) for audio in spoken]
