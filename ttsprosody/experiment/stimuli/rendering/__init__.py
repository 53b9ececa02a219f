"""Rendering plans at one sample rate and loudness."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby
from pathlib import Path

import numpy as np

from ttsprosody.core.columns import Bools
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance, relabelled
from ttsprosody.experiment.stimuli.plan import Noise, Plan, level_gauge, plain_prosody
from ttsprosody.experiment.stimuli.rendering.audio_steps import Maskers, Mix, processed, unmixed
from ttsprosody.experiment.stimuli.rendering.recordings import recorded_audio
from ttsprosody.mbrola.engine import MBROLA, Engine
from ttsprosody.mbrola.engine.level import level_dbfs
from ttsprosody.mbrola.score import PhoScore, score_utterance
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.description import Description
from ttsprosody.mbrola.voice.phone_map import PhoneMap, Span
from ttsprosody.signal.audio import Audio, resample
from ttsprosody.signal.splicing import Cutting, splice
from ttsprosody.synthesis import rendering

CEILING_DBFS = -1.0
"""No sample is louder, which leaves room for a browser to resample."""
_QUIET_GAIN = 0.001
"""So low that the limiter, which would bend an edit of intensity, never acts. The samples are floats."""
_GAIN_RAMP_MS = 10.0
_MOST_KEPT_SAMPLES = 10_000_000
_MASKING_ITEMS, _MASKING_S = 30, 10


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


def in_symbols(plan: Plan) -> Utterance:
    """With the voice's own symbols, if the plan has them."""
    return relabelled(plan.utt, plan.symbols) if plan.symbols else plan.utt


def _for_mbrola(prosody: Prosody, sample_rate: int) -> Prosody:
    """MBROLA cuts a period down to whole samples. Asked for half a sample more, it makes the nearest."""
    hz = sample_rate / (sample_rate / prosody.f0_hz + 0.5)
    return replace(prosody, f0_semitones=hz_to_semitones(hz, prosody.reference_hz))


@dataclass(frozen=True)
class Renderer:
    voice_dirs: tuple[str, ...]
    engine: Engine
    sample_rate: int = 0
    maskers: Maskers = field(default_factory=lambda: Maskers({}, {}))
    _kept: dict[Plan, Audio] = field(default_factory=dict, init=False)
    """The latest sounds, as neighbouring stimuli share pieces."""

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Renderer, (self.voice_dirs, self.engine, self.sample_rate, self.maskers)

    def voice(self, plan: Plan) -> Voice:
        mapping = _MergedSymbols if plan.merges else _OwnSymbols if plan.symbols else PhoneMap
        return _voice(plan.voice, self.voice_dirs, plan.utt.lang, mapping, plan.is_bare)

    def own_rate(self, plan: Plan) -> int:
        """The sample rate of the plan's voice or recording, or the highest of its pieces'."""
        own = plan.recording.sample_rate if plan.recording else self.voice(plan).sample_rate
        return max([own, *(self.own_rate(piece.plan) for piece in plan.pieces)])

    def score(self, plan: Plan, *, strict: bool = False) -> PhoScore:
        return score_utterance(in_symbols(plan), plan.prosody, self.voice(plan), strict=strict)

    def on_samples(self, plan: Plan, prosody: Prosody) -> Prosody:
        """With the times that its audio will have. In a stream, roundings must not add up."""
        per_ms = self.own_rate(plan) / 1000
        lengths = np.fmax(np.column_stack([prosody.duration_ms, prosody.pause_ms]).ravel(), 0) * per_ms
        lengths = (
            np.diff(np.floor(np.append(0, lengths.cumsum()) + 0.5001)) if plan.is_stream else np.rint(lengths)
        )
        timing = {"duration_ms": lengths[::2] / per_ms, "pause_ms": lengths[1::2] / per_ms}
        return replace(prosody, lead_ms=round(prosody.lead_ms * per_ms) / per_ms, **timing)  # type: ignore[arg-type]

    def _speak(self, plan: Plan, prosody: Prosody) -> Audio:
        if plan.recording:
            return resample(
                recorded_audio(plan.recording, prosody), plan.recording.sample_rate, self.sample_rate
            )
        voice = self.voice(plan)
        prosody = _for_mbrola(prosody, voice.sample_rate) if self.engine.name == MBROLA else prosody
        # A plan is rendered several times, and its repairs are reported once, in the manifest.
        rendering.logger.addFilter(_unlogged)
        try:
            audio = rendering.render_utterance(in_symbols(plan), prosody, voice, self.engine).audio
        finally:
            rendering.logger.removeFilter(_unlogged)
        return resample(audio / np.float32(_QUIET_GAIN), voice.sample_rate, self.sample_rate)

    def _levelled(self, plan: Plan) -> Audio:
        audio = self._speak(plan, plain_prosody(plan))
        gauge = self._speak(plan, plan.unedited) if plan.unedited else audio
        heard = gauge[sounding(plan.unedited or plan.prosody, len(gauge), self.sample_rate)]
        return audio * np.float32(10 ** (-level_dbfs(heard) / 20)) if heard.any() else audio

    def _joined(self, plan: Plan) -> Audio:
        per_ms = self.sample_rate / 1000
        audios = {source: self.plain(source) for source in {piece.plan for piece in plan.pieces}}
        cuttings = [
            Cutting(audios[source], round(start_ms * per_ms), round(end_ms * per_ms), priority)
            for source, start_ms, end_ms, priority in plan.pieces
        ]
        audio, n_samples = splice(cuttings, self.sample_rate), round(plan.prosody.total_ms * per_ms)
        return np.pad(audio[:n_samples], (0, max(n_samples - len(audio), 0)))

    def plain(self, plan: Plan) -> Audio:
        """The plan's speech at 0 dBFS, without its edits of intensity, its fades and its audio steps."""
        audio = self._kept.pop(plan, None)
        if audio is None:
            audio = self._joined(plan) if plan.pieces else self._levelled(plan)
        self._kept[plan] = audio
        while sum(map(len, self._kept.values())) > _MOST_KEPT_SAMPLES:
            del self._kept[next(iter(self._kept))]
        return audio

    def _gauge(self, plan: Plan) -> Mix:
        """The item as it is without a splice, and without the edits of a part of it."""
        while plan.is_spliced:
            plan = plan.pieces[0].plan
        prosody = level_gauge(plan)
        audio = self._speak(plan, prosody) if plan.unedited or plan.pieces else self.plain(plan)
        return unmixed(audio, sounding(prosody, len(audio), self.sample_rate))

    def mixed(self, plan: Plan, plain: Audio) -> Mix:
        """All that is heard, with the set's level at 0 dBFS."""
        rate = self.sample_rate
        audio = faded(with_edited_gain(plain, plan, rate), plan, rate)
        mix = unmixed(audio, sounding(plan.prosody, len(audio), rate))
        return processed(plan, mix, self._gauge(plan), rate, self.maskers) if plan.audio_steps else mix

    def with_maskers(
        self, items: Sequence[str], plans: Sequence[Plan], files: Mapping[Path, tuple[Audio, int]]
    ) -> "Renderer":
        """With the noise files, and the first stimulus of the first items if a noise is made of speech."""
        kinds = {step.kind for plan in plans for step in plan.audio_steps if isinstance(step, Noise)}
        speech: dict[str, Audio] = {}
        for item, plan in zip(items, plans, strict=True) if kinds & {"babble", "speech-shaped"} else ():
            if item not in speech and len(speech) < _MASKING_ITEMS:
                audio = self.plain(plan)
                heard = audio[sounding(plan.prosody, len(audio), self.sample_rate)]
                speech[item] = heard[: _MASKING_S * self.sample_rate]
        resampled = {path: resample(*sound, self.sample_rate) for path, sound in files.items()}
        return replace(self, maskers=Maskers(speech, resampled))


def sounding(prosody: Prosody, n_samples: int, sample_rate: int) -> Bools:
    """Per sample, whether it lies outside the pauses."""
    inside = np.zeros(n_samples, bool)
    for start, end in np.rint(
        np.column_stack([prosody.start_ms, prosody.end_ms]) * sample_rate / 1000
    ).astype(int):
        inside[start:end] = True
    return inside


def with_edited_gain(audio: Audio, plan: Plan, sample_rate: int) -> Audio:
    """A change of level sets in inside the phone that is changed more, so the other keeps its samples."""
    if not np.any(plan.edited_gain_db):
        return audio
    prosody = plan.prosody
    gain_db = np.nan_to_num(np.broadcast_to(plan.edited_gain_db, len(prosody.duration_ms)))
    ramp_ms, size = (
        np.minimum(_GAIN_RAMP_MS, prosody.duration_ms / 2),
        np.pad(np.abs(gain_db), 1, mode="edge"),
    )
    is_joined = np.append(False, prosody.pause_ms == 0)
    starts_ms = prosody.start_ms + ramp_ms * ((size[1:-1] >= size[:-2]) & is_joined[:-1])
    ends_ms = prosody.end_ms - ramp_ms * ((size[1:-1] >= size[2:]) & is_joined[1:])
    corners = np.column_stack([starts_ms, ends_ms]).ravel() * sample_rate / 1000
    return (audio * np.interp(np.arange(len(audio)), corners, 10 ** (gain_db.repeat(2) / 20))).astype(
        np.float32
    )


def faded(audio: Audio, plan: Plan, sample_rate: int) -> Audio:
    """Linear in amplitude, from the start of the first phone and to the end of the last."""
    if not plan.fade_ms:
        return audio
    start, end = plan.prosody.lead_ms, plan.prosody.end_ms[-1]
    corners = np.array([start, start + plan.fade_ms, end - plan.fade_ms, end]) * sample_rate / 1000
    return (audio * np.interp(np.arange(len(audio)), corners, [0, 1, 1, 0])).astype(np.float32)


def crest_db(plan: Plan, renderer: Renderer) -> float:
    """How far the plan's highest sample will lie above the level of the set."""
    mix = renderer.mixed(plan, renderer.plain(plan))
    return float(20 * np.log10(max(np.abs(mix.speech + mix.noise).max(initial=0), 1e-6)))
