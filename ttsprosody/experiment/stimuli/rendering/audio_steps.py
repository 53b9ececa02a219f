"""Gating, filtering and masking a stimulus whose level is 0 dBFS."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.errors import InputError
from ttsprosody.experiment.stimuli.plan import Gate, LowPass, Noise, Plan
from ttsprosody.signal.audio import Audio
from ttsprosody.signal.noise import babble, excerpt, speech_shaped
from ttsprosody.signal.resynthesis import low_pass

_NOISE_FADE_S = 0.02
_SILENT_SHARE = 0.03
"""Of a noise file's amplitude: 30 dB less."""


class Maskers(NamedTuple):
    """What noises are made of, at the sample rate of the set."""

    speech: Mapping[str, Audio]
    """By item, without pauses."""
    files: Mapping[Path, Audio]


class Mix(NamedTuple):
    speech: Audio
    noise: Audio
    sounding: Bools
    """Per sample, whether the speech is outside its pauses."""


def _rms(audio: Audio | Floats, sounding: Bools) -> float:
    return max(float(np.sqrt(np.square(audio[sounding], dtype=float).sum() / max(sounding.sum(), 1))), 1e-20)


def unmixed(speech: Audio, sounding: Bools) -> Mix:
    return Mix(speech, np.zeros_like(speech), sounding)


def _masker(step: Noise, n_samples: int, sample_rate: int, maskers: Maskers) -> Floats:
    chance = np.random.RandomState(step.seed)  # Only this generator gives the same numbers in every release.
    if isinstance(step.kind, Path):
        return excerpt(maskers.files[step.kind], sample_rate, n_samples, chance)
    if step.kind == "babble":
        others = [audio for item, audio in maskers.speech.items() if item != step.item]
        return babble(others, step.n_talkers, n_samples, chance)
    if step.kind == "white":
        return chance.standard_normal(n_samples)
    return speech_shaped(list(maskers.speech.values()), sample_rate, n_samples, chance)


def _noisy(mix: Mix, gauge: Mix, step: Noise, sample_rate: int, maskers: Maskers) -> Mix:
    noise = _masker(step, max(len(mix.speech), len(gauge.speech)), sample_rate, maskers)
    rms = _rms(noise[: len(gauge.speech)], gauge.sounding)
    if isinstance(step.kind, Path) and rms < _SILENT_SHARE * maskers.files[step.kind].std():
        raise InputError(
            f"The part of {step.kind} that would mask the item {step.item!r} is silent. "
            "Cut the silences out of the file."
        )
    index = np.arange(len(mix.speech))
    fade = np.minimum(np.minimum(index, index[::-1]) / (_NOISE_FADE_S * sample_rate), 1)
    noise = noise[index] * np.sin(np.pi / 2 * fade) ** 2 * 10 ** (-step.snr_db / 20) / rms
    return mix._replace(noise=(mix.noise + noise).astype(np.float32))


def _gated(mix: Mix, step: Gate, sample_rate: int, trail_ms: float) -> Mix:
    lengths_ms = step.start_ms + step.length_ms, step.fade_ms, trail_ms
    stop, fade, trail = (round(ms * sample_rate / 1000) for ms in lengths_ms)
    stop = min(stop, len(mix.speech))
    gain = (np.sin(np.pi / 2 * np.minimum(np.arange(stop, 0, -1) / max(fade, 1), 1)) ** 2).astype(np.float32)
    speech, noise = (np.pad(one[:stop] * gain, (0, trail)) for one in (mix.speech, mix.noise))
    return Mix(speech, noise, np.pad(mix.sounding[:stop], (0, trail)))


def _filtered(mix: Mix, step: LowPass, sample_rate: int, gain: float = 1.0) -> Mix:
    speech, noise = (low_pass(one, sample_rate, *step) if one.any() else one for one in mix[:2])
    return Mix(speech * np.float32(gain), noise * np.float32(gain), mix.sounding)


def processed(plan: Plan, mix: Mix, gauge: Mix, sample_rate: int, maskers: Maskers) -> Mix:
    """After the plan's audio steps, with speech and noise still apart.

    Every level is set on the `gauge`, which has no edit, splice or gate, so that none gives those away.
    """
    for step in plan.audio_steps:
        if isinstance(step, Gate):
            mix = _gated(mix, step, sample_rate, plan.prosody.pause_ms[-1])
        elif isinstance(step, LowPass):
            # The speech gets its level back, or the filter would be heard as a softer voice.
            left = _filtered(gauge, step, sample_rate)
            gain = _rms(gauge.speech, gauge.sounding) / _rms(left.speech, gauge.sounding)
            mix, gauge = _filtered(mix, step, sample_rate, gain), left
        else:
            mix = _noisy(mix, gauge, step, sample_rate, maskers)
    return mix


def step_measurements(
    plan: Plan, mix: Mix, written: Audio, sample_rate: int, level_dbfs: float
) -> dict[str, tuple[float, float]]:
    """`mix` is at the level of the `written` file."""
    values = {}
    if snrs_db := [step.snr_db for step in plan.audio_steps if isinstance(step, Noise)]:
        ratio = _rms(mix.speech, mix.sounding) / _rms(written - mix.speech, mix.sounding)
        values["snr_db"] = -10 * np.log10(sum(10 ** (-snr / 10) for snr in snrs_db)), 20 * np.log10(ratio)
    for gate in (step for step in plan.audio_steps if isinstance(step, Gate)):
        heard_ms = np.flatnonzero(mix.sounding & (np.abs(mix.speech) > 2**-15)) * 1000 / sample_rate
        first, last = heard_ms[[0, -1]] + (0, 1000 / sample_rate) if len(heard_ms) else (np.nan, np.nan)
        values["level_dbfs"] = level_dbfs, 20 * np.log10(_rms(mix.speech, mix.sounding))
        values["gate_ms"] = gate.length_ms, last - gate.start_ms
        values["speech_ms"] = gate.start_ms + gate.length_ms - plan.prosody.lead_ms, last - first
    return values
