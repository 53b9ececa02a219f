"""Rendering, writing and measuring one stimulus."""

import hashlib
import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np

from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.experiment.stimuli.plan import Gate, Plan
from ttsprosody.experiment.stimuli.rendering import Renderer, faded, in_symbols, with_edited_gain
from ttsprosody.experiment.stimuli.rendering.acoustics import rhythm_peak_db
from ttsprosody.experiment.stimuli.rendering.audio_steps import step_measurements
from ttsprosody.experiment.stimuli.rendering.measuring import Analysis, Meter
from ttsprosody.signal.audio import Audio, read_audio
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.timeline import (
    Mark,
    PhoneTiming,
    SyllableTiming,
    TimedAudio,
    WordTiming,
    time_utterance,
)

FILES = {"file": "audio/{}.wav", "pho_file": "pho/{}.pho", "textgrid_file": "textgrids/{}.TextGrid"}
_AUDIBLE_SHARE = 0.02

_Stretch = TypeVar("_Stretch", WordTiming, SyllableTiming, PhoneTiming)


class RenderedStimulus(NamedTuple):
    files: dict[str, str]
    """By their columns in the manifest."""
    sha256: str
    sound_digest: str
    """Of the samples between the silences, to tell stimuli that differ only in those."""
    duration_ms: float
    peak_dbfs: float
    voice: str
    rendered_by: str
    words: Sequence[WordTiming]
    syllables: Sequence[SyllableTiming]
    marks: Sequence[Mark]
    analysis: Analysis
    rhythm: dict[str, float]
    """Of a stream."""


def _sound_digest(audio: Audio) -> str:
    heard = np.flatnonzero(np.abs(audio) >= _AUDIBLE_SHARE * np.abs(audio).max(initial=0))
    return hashlib.sha256(audio[heard[0] : heard[-1] + 1].tobytes() if len(heard) else b"").hexdigest()


def _sources(plan: Plan) -> list[Plan]:
    return [source for piece in plan.pieces for source in _sources(piece.plan)] or [plan]


def _method(plan: Plan, renderer: Renderer) -> str:
    if plan.recording is None:
        return renderer.engine.name
    return "resynthesis" if plan.recording.is_resynthesised else "recording"


def _until(rows: Sequence[_Stretch], end_s: float) -> list[_Stretch]:
    return [row._replace(end=min(row.end, end_s)) for row in rows if row.start < end_s - 1e-6]


def _timed(plan: Plan, audio: Audio, renderer: Renderer) -> TimedAudio:
    """With what is said in it, up to any gate."""
    prosody, duration_s = plan.prosody, len(audio) / renderer.sample_rate
    gates_s = [(one.start_ms + one.length_ms) / 1000 for one in plan.audio_steps if isinstance(one, Gate)]
    words, syllables, phones = time_utterance(
        in_symbols(plan), prosody.start_ms / 1000, prosody.end_ms / 1000
    )
    marks = [
        Mark(
            name,
            min(
                max((words[word].end if at_end else words[word].start) + ms / 1000, 0),
                prosody.total_ms / 1000,
            ),
        )
        for name, word, at_end, ms in plan.cues
    ]
    end_s = min([duration_s, *gates_s]) if any(word.text for word in words) else 0
    voices = [renderer.voice(one).name for one in _sources(plan) if not one.recording]
    return TimedAudio(
        audio=audio,
        sample_rate=renderer.sample_rate,
        voice=" ".join(dict.fromkeys(voices)),
        pho=None if plan.recording or plan.is_spliced else renderer.score(plan).pho,
        words=_until(words, end_s),
        syllables=_until(syllables, end_s),
        phones=[*_until(phones, end_s), PhoneTiming(SILENCE, duration_s, duration_s)],
        marks=[mark for mark in marks if mark.time <= min(gates_s, default=math.inf)],
    )


def _rhythm(plan: Plan, audio: Audio, sample_rate: int) -> dict[str, float]:
    start, stop = (round(ms * sample_rate / 1000) for ms in (plan.prosody.lead_ms, plan.prosody.end_ms[-1]))
    values = {}
    for unit, count in (("word", len(plan.utt.words)), ("syllable", len(plan.utt.syllables))):
        values[f"{unit}_rate_hz"] = count * sample_rate / (stop - start)
        values[f"{unit}_rate_peak_db"] = rhythm_peak_db(audio[start:stop], sample_rate, count)
    return values


def write_stimulus(
    id_: str, plan: Plan, renderer: Renderer, level_dbfs: float, folder: Path
) -> RenderedStimulus:
    """Write the stimulus's files into `folder`, and measure the audio as it is read back from there."""
    plain, gain, sample_rate = renderer.plain(plan), np.float32(10 ** (level_dbfs / 20)), renderer.sample_rate
    mix = renderer.mixed(plan, plain)
    mix = mix._replace(speech=mix.speech * gain, noise=mix.noise * gain)
    speech = _timed(plan, mix.speech + mix.noise, renderer)
    files = {key: name.format(id_) for key, name in FILES.items() if key != "pho_file" or speech.pho}
    write_speech([speech], [folder / name for name in files.values()])
    audio, _ = read_audio(folder / files["file"])
    # Noise and filters would only hide the speech from Praat.
    unfaded = with_edited_gain(plain * gain, plan, sample_rate)
    clean = faded(unfaded, plan, sample_rate) if plan.audio_steps else audio
    analysis = Meter(plan, clean, sample_rate, level_dbfs, faded(plain * gain, plan, sample_rate)).analyse()
    return RenderedStimulus(
        files=files,
        sha256=hashlib.sha256((folder / files["file"]).read_bytes()).hexdigest(),
        sound_digest=_sound_digest(audio),
        duration_ms=1000 * len(audio) / sample_rate,
        peak_dbfs=float(20 * np.log10(max(np.abs(audio).max(initial=0), 1e-6))),
        voice=speech.voice,
        rendered_by=" ".join(dict.fromkeys(_method(one, renderer) for one in _sources(plan))),
        words=speech.words,
        syllables=speech.syllables,
        marks=speech.marks,
        analysis=analysis._replace(
            values={**analysis.values, **step_measurements(plan, mix, audio, sample_rate, level_dbfs)}
        ),
        rhythm=_rhythm(plan, unfaded, sample_rate) if plan.is_stream else {},
    )
