"""Rendering, writing and measuring one stimulus."""

import hashlib
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.experiment.stimuli.rendering import Renderer, faded
from ttsprosody.experiment.stimuli.rendering.measuring import Analysis, Meter
from ttsprosody.signal.audio import Audio, read_audio
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.timeline import Mark, SyllableTiming, WordTiming

FILES = {"file": "audio/{}.wav", "pho_file": "pho/{}.pho", "textgrid_file": "textgrids/{}.TextGrid"}
_AUDIBLE_SHARE = 0.02


class RenderedStimulus(NamedTuple):
    sha256: str
    sound_digest: str
    """Of the samples between the silences, to tell stimuli that differ only in those."""
    duration_ms: float
    peak_dbfs: float
    voice: str
    words: tuple[WordTiming, ...]
    syllables: tuple[SyllableTiming, ...]
    marks: tuple[Mark, ...]
    analysis: Analysis


def _sound_digest(audio: Audio) -> str:
    heard = np.flatnonzero(np.abs(audio) >= _AUDIBLE_SHARE * np.abs(audio).max(initial=0))
    return hashlib.sha256(audio[heard[0] : heard[-1] + 1].tobytes() if len(heard) else b"").hexdigest()


def write_stimulus(
    id_: str, plan: Plan, renderer: Renderer, level_dbfs: float, folder: Path
) -> RenderedStimulus:
    """Write the stimulus's files into `folder`, and measure the audio as it is read back from there."""
    plan = renderer.on_samples(plan)
    speech, factor = renderer.levelled(plan)
    gain = np.float32(factor * 10 ** (level_dbfs / 20))

    def render(prosody: Prosody) -> Audio:
        other = replace(plan, prosody=prosody)
        return faded(renderer.speak(plan, prosody).audio * gain, other, renderer.sample_rate)

    paths = [folder / name.format(id_) for name in FILES.values()]
    write_speech([replace(speech, audio=faded(speech.audio * gain, plan, renderer.sample_rate))], paths)
    audio, sample_rate = read_audio(paths[0])
    return RenderedStimulus(
        sha256=hashlib.sha256(paths[0].read_bytes()).hexdigest(),
        sound_digest=_sound_digest(speech.audio),
        duration_ms=1000 * len(audio) / sample_rate,
        peak_dbfs=float(20 * np.log10(max(np.abs(audio).max(initial=0), 1e-6))),
        voice=speech.voice,
        words=tuple(speech.words),
        syllables=tuple(speech.syllables),
        marks=tuple(speech.marks),
        analysis=Meter(plan, audio, sample_rate, level_dbfs, render).analyse(),
    )
