"""Rendering plans at one sample rate and loudness."""

import logging
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby

import numpy as np

from ttsprosody.core.columns import Bools
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance, relabelled
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.engine.level import level_dbfs
from ttsprosody.mbrola.score import score_utterance
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.description import Description
from ttsprosody.mbrola.voice.phone_map import PhoneMap, Span
from ttsprosody.signal.audio import Audio, resample
from ttsprosody.synthesis import rendering
from ttsprosody.synthesis.speech import Speech

CEILING_DBFS = -1.0
"""No sample is louder, which leaves room for a browser to resample."""
_QUIET_GAIN = 0.001
"""So low that the limiter, which would bend an edit of intensity, never acts. The samples are floats."""


class _OwnSymbols(PhoneMap):
    """For an utterance whose phones are the voice's symbols already."""

    def apply(self, utt: Utterance, paused: list[bool]) -> list[Span]:
        return [Span(index, index + 1, (name,), None) for index, name in enumerate(utt.phones.symbol)]


class _MergedSymbols(PhoneMap):
    """A run of one symbol is one long sound, as a diphone between its halves would be heard."""

    def apply(self, utt: Utterance, paused: list[bool]) -> list[Span]:
        keys = list(zip(utt.phones.symbol, np.cumsum(paused) - paused, strict=True))
        runs = [list(run) for _, run in groupby(range(len(keys)), keys.__getitem__)]
        return [Span(run[0], run[-1] + 1, (keys[run[0]][0],), None) for run in runs]


@lru_cache(maxsize=32)
def _voice(name: str, folders: tuple[str, ...], lang: str, mapping: type[PhoneMap], is_bare: bool) -> Voice:
    found = Voice.load(name, voice_dirs=folders)
    description = Description() if is_bare else found.description
    return Voice(found.name, found.database, replace(description, lang=lang, gain=_QUIET_GAIN), mapping)


def _unlogged(_: logging.LogRecord) -> bool:
    return False


@dataclass(frozen=True)
class Renderer:
    voice_dirs: tuple[str, ...]
    engine: Engine
    sample_rate: int = 0

    def voice(self, plan: Plan) -> Voice:
        mapping = _MergedSymbols if plan.merges else _OwnSymbols if plan.symbols else PhoneMap
        return _voice(plan.voice, self.voice_dirs, plan.utt.lang, mapping, plan.is_bare)

    def _spelled(self, plan: Plan) -> Utterance:
        return relabelled(plan.utt, plan.symbols) if plan.symbols else plan.utt

    def repairs(self, plan: Plan, *, strict: bool) -> list[str]:
        score = score_utterance(self._spelled(plan), plan.prosody, self.voice(plan), strict=strict)
        return list(dict.fromkeys(map(str, score.repairs)))

    def on_samples(self, plan: Plan) -> Plan:
        """The plan with the times that its audio will have."""
        per_ms, prosody = self.voice(plan).sample_rate / 1000, plan.prosody
        lengths = {
            name: np.rint(getattr(prosody, name) * per_ms) / per_ms for name in ("duration_ms", "pause_ms")
        }
        return replace(plan, prosody=replace(prosody, **lengths))

    def speak(self, plan: Plan, prosody: Prosody) -> Speech:
        # A plan is rendered several times, and its repairs are reported once, in the manifest.
        rendering.logger.addFilter(_unlogged)
        try:
            speech = rendering.render_utterance(
                self._spelled(plan), prosody, self.voice(plan), self.engine, cues=plan.cues
            )
        finally:
            rendering.logger.removeFilter(_unlogged)
        audio = resample(speech.audio, speech.sample_rate, self.sample_rate)
        return replace(speech, audio=audio, sample_rate=self.sample_rate)

    def levelled(self, plan: Plan) -> tuple[Speech, float]:
        """The plan's speech, and the factor that brings it to 0 dBFS without its edits of intensity."""
        plain = speech = self.speak(plan, plan.prosody)
        if np.any(plan.edited_gain_db):
            plain = self.speak(
                plan, replace(plan.prosody, gain_db=plan.prosody.gain_db - plan.edited_gain_db)
            )
        heard = plain.audio[sounding(plain)] / np.float32(_QUIET_GAIN)
        return speech, 10 ** (-level_dbfs(heard) / 20) / _QUIET_GAIN if heard.any() else 1.0


def sounding(speech: Speech) -> Bools:
    """Per sample, whether it lies outside the pauses."""
    inside = np.ones(len(speech.audio), bool)
    for name, start, end in speech.phones:
        if name == SILENCE:
            inside[round(start * speech.sample_rate) : round(end * speech.sample_rate)] = False
    return inside


def faded(audio: Audio, plan: Plan, sample_rate: int) -> Audio:
    """Linear in amplitude, from the start of the first phone and to the end of the last."""
    if not plan.fade_ms:
        return audio
    start, end = plan.prosody.lead_ms, plan.prosody.end_ms[-1]
    corners = np.array([start, start + plan.fade_ms, end - plan.fade_ms, end]) * sample_rate / 1000
    return (audio * np.interp(np.arange(len(audio)), corners, [0, 1, 1, 0])).astype(np.float32)


def crest_db(plan: Plan, renderer: Renderer) -> float:
    """How far the plan's highest sample will lie above the level of the set."""
    speech, factor = renderer.levelled(plan)
    return float(20 * np.log10(max(np.abs(speech.audio).max(initial=0) * factor, 1e-6)))
