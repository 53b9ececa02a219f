"""The audio of a recording with a plan's pauses, timing and melody."""

import numpy as np

from ttsprosody.core.prosody import Prosody, semitones_to_hz
from ttsprosody.experiment.stimuli.plan import NaturalSpeech
from ttsprosody.signal.audio import Audio
from ttsprosody.signal.pitch import ANY_VOICE_HZ
from ttsprosody.signal.resynthesis import overlap_add
from ttsprosody.synthesis.edits.points import heard_at

_FADE_MS, _STEP_MS, _LEAST_MS = 5.0, 10.0, 0.5


def _gaps_ms(prosody: Prosody) -> list[float]:
    return list(np.fmax(np.append(prosody.lead_ms, prosody.pause_ms), 0))


def _with_pauses(recording: NaturalSpeech, prosody: Prosody) -> Audio:
    """A pause is cut or filled with silence in its middle, and the first and last at the far end."""
    audio, per_ms, own = recording.audio.copy(), recording.sample_rate / 1000, recording.prosody
    parts, done, starts_ms = [], 0, [0.0, *own.end_ms.tolist()]
    ramp = np.linspace(0, 1, round(_FADE_MS * per_ms), dtype=np.float32)
    for index, (start_ms, old_ms, new_ms) in enumerate(
        zip(starts_ms, _gaps_ms(own), _gaps_ms(prosody), strict=True)
    ):
        if not (change := round((new_ms - old_ms) * per_ms)):
            continue
        share = 0 if index == 0 else 1 if index == len(starts_ms) - 1 else 0.5
        cut = min(max(round((start_ms + share * min(old_ms, new_ms)) * per_ms), done), len(audio))
        parts += [audio[done:cut], np.zeros(max(change, 0), np.float32)]
        done = cut - min(change, 0)
        for edge in (audio[:cut][::-1][: len(ramp)], audio[done : done + len(ramp)]):
            edge *= ramp[: len(edge)]
    return np.concatenate([*parts, audio[done:]])


def recorded_audio(recording: NaturalSpeech, prosody: Prosody) -> Audio:
    audio, own = _with_pauses(recording, prosody), recording.prosody
    if not recording.is_resynthesised:
        return audio
    gaps_ms = _gaps_ms(prosody)
    old_ms, new_ms = (
        np.cumsum([0, gaps_ms[0], *np.column_stack([np.fmax(one.duration_ms, 0), gaps_ms[1:]]).ravel()])
        for one in (own, prosody)
    )
    # A phone that one side lacks shares the time of the next.
    kept = [0]
    for index in range(1, len(old_ms)):
        if min(old_ms[index] - old_ms[kept[-1]], new_ms[index] - new_ms[kept[-1]]) > _LEAST_MS:
            kept.append(index)
    times_ms = np.union1d(np.arange(0, new_ms[-1], _STEP_MS), prosody.f0_time_ms)
    melody = times_ms / 1000, semitones_to_hz(heard_at(prosody, times_ms), prosody.reference_hz)
    voiced_hz = own.f0_hz[np.isfinite(own.f0_hz)]
    low, high = np.percentile(voiced_hz, [5, 95]) * (0.7, 1.5) if len(voiced_hz) else ANY_VOICE_HZ
    return overlap_add(
        audio, recording.sample_rate, (low, high), (old_ms[kept] / 1000, new_ms[kept] / 1000), melody
    )
