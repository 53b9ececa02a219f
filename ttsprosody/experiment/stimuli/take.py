"""Rendering, writing and measuring one stimulus."""

import hashlib
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.experiment.stimuli.measuring import Analysis, Meter
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.experiment.stimuli.sound import Studio, faded
from ttsprosody.signal.audio import Audio, read_audio
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.speech import WordTiming

FILES = {"file": "audio/{}.wav", "pho_file": "pho/{}.pho", "textgrid_file": "textgrids/{}.TextGrid"}
_AUDIBLE_SHARE = 0.02


class Take(NamedTuple):
    sha256: str
    sound_digest: str
    """Of the samples between the silences, to tell stimuli that differ only in those."""
    duration_ms: float
    peak_dbfs: float
    voice: str
    words: tuple[WordTiming, ...]
    analysis: Analysis


def _sound_digest(audio: Audio) -> str:
    heard = np.flatnonzero(np.abs(audio) >= _AUDIBLE_SHARE * np.abs(audio).max(initial=0))
    return hashlib.sha256(audio[heard[0] : heard[-1] + 1].tobytes() if len(heard) else b"").hexdigest()


def make_take(id_: str, plan: Plan, studio: Studio, level_dbfs: float, folder: Path) -> Take:
    """Write the stimulus's files into `folder`, and measure the audio as it is read back from there."""
    plan = studio.on_samples(plan)
    speech, factor = studio.levelled(plan)
    gain = np.float32(factor * 10 ** (level_dbfs / 20))

    def render(prosody: Prosody) -> Audio:
        other = replace(plan, prosody=prosody)
        return faded(studio.speak(plan, prosody).audio * gain, other, studio.sample_rate)

    paths = [folder / name.format(id_) for name in FILES.values()]
    write_speech([replace(speech, audio=faded(speech.audio * gain, plan, studio.sample_rate))], paths)
    audio, sample_rate = read_audio(paths[0])
    return Take(
        sha256=hashlib.sha256(paths[0].read_bytes()).hexdigest(),
        sound_digest=_sound_digest(speech.audio),
        duration_ms=1000 * len(audio) / sample_rate,
        peak_dbfs=float(20 * np.log10(max(np.abs(audio).max(initial=0), 1e-6))),
        voice=speech.voice,
        words=tuple(speech.words),
        analysis=Meter(plan, audio, sample_rate, level_dbfs, render).analyse(),
    )
