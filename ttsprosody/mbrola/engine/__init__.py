"""From a score to audio that is as loud on every voice, and never clipped."""

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.errors import BackendError
from ttsprosody.mbrola.engine.program import Command, run_mbrola
from ttsprosody.mbrola.score import PhoScore
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.database import Database
from ttsprosody.mbrola.voice.phone_map import guess_ipa

TARGET_DBFS = -23.0
"""The RMS level of speech outside pauses. Peaks lie up to 22 dB above it."""

_FULL_SCALE = 32768
_SATURATED = 32765
# MBROLA clips after applying its volume, so a lower one makes room. The first suits nearly all speech.
_VOLUMES = (0.7, 0.25, 0.05)
_N_PROBE_SYLLABLES = 120
# Sentences have more consonants than open syllables do, and are this much quieter on the English voices.
_PROBE_EXCESS_DB = 1.4
# Sounds that nearly every language has, so that all voices are measured on the same material.
_PROBE_VOWELS, _PROBE_CONSONANTS = "aɑæeɛiɪoɔuʊə", "ptkbdɡfsmnl"


def render_unclipped(pho: str, database: Database, command: Command) -> NDArray[np.float32]:
    """Render at the database's own level, in floating point, where a sample may pass 1."""
    for volume in _VOLUMES:
        raw = run_mbrola(pho, database.path, volume=volume, command=command)
        samples = np.frombuffer(raw, "<i2", len(raw) // 2)
        if not len(samples) or (samples.max() < _SATURATED and samples.min() > -_SATURATED):
            return samples * np.float32(1 / (volume * _FULL_SCALE))
    raise BackendError(f"mbrola gives only clipped sound from {database.path}. Install the voice again.")


def level_dbfs(audio: NDArray[np.float32]) -> float:
    """The RMS level, relative to full scale."""
    return float(10 * np.log10(np.mean(np.square(audio, dtype=float)) + 1e-12))


def _sounding_like(letters: str, database: Database) -> list[str]:
    guesses = {name: guess_ipa(name) for name in database.phones if "_" not in name}
    phones = {name: describe(ipa[0]) for name, ipa in guesses.items() if len(ipa) == 1}
    return [name for name, phone in phones.items() if phone and phone.letters in set(letters)]


def syllable_probe(database: Database, pitch_hz: float) -> str:
    """Even syllables that go through the common consonants and vowels by diphones that exist."""
    sounds = [name for name in database.phones if name != database.silence]
    kinds = [_sounding_like(letters, database) or sounds for letters in (_PROBE_CONSONANTS, _PROBE_VOWELS)]
    names, uses = [database.silence], dict.fromkeys(sounds, 0)
    for step in range(2 * _N_PROBE_SYLLABLES):
        onward = [name for name in kinds[step % 2] if (names[-1], name) in database.diphones]
        if onward:
            names.append(min(onward, key=uses.__getitem__))
            uses[names[-1]] += 1
    while len(names) > 1 and (names[-1], database.silence) not in database.diphones:
        names.pop()
    return "".join(f"{name} 85 50 {pitch_hz:.0f}\n" for name in names[1:])


_measured: dict[tuple[Database, float], float] = {}


def measure_gain(database: Database, pitch_hz: float, command: Command = None) -> float:
    """The factor that brings a database to `TARGET_DBFS`, from 20 s of syllables rendered once."""
    if (database, pitch_hz) not in _measured:
        audio = render_unclipped(syllable_probe(database, pitch_hz), database, command)
        gain = 10 ** ((TARGET_DBFS + _PROBE_EXCESS_DB - level_dbfs(audio)) / 20) if audio.any() else 1.0
        _measured[database, pitch_hz] = round(gain, 3)
    return _measured[database, pitch_hz]


PEAK = 0.97
"""No sample is larger than this."""

# MBROLA ends on a whole pitch period, which lasts 25 ms at the lowest pitch.
_MOST_SHORTFALL_S = 0.1
_LIMITER_STEP_S = 0.03


def limit_peaks(audio: NDArray[np.float32], sample_rate: int) -> NDArray[np.float32]:
    """Turn the level down smoothly around each sample beyond `PEAK`, and leave the rest as it is."""
    if not len(audio) or max(audio.max(), -audio.min()) <= PEAK:
        return audio
    step = round(_LIMITER_STEP_S * sample_rate)
    starts = np.arange(0, len(audio), step)
    peaks = np.maximum(np.maximum.reduceat(audio, starts), -np.minimum.reduceat(audio, starts))
    allowed = np.pad(0.9999 * PEAK / np.maximum(peaks, 0.9999 * PEAK), 1, mode="edge")
    # Each edge takes the lower gain of its two blocks, so the ramp inside a block is never too high.
    at_edges = np.minimum(allowed[:-1], allowed[1:])
    limited = audio.copy()
    for block in np.flatnonzero(np.minimum(at_edges[:-1], at_edges[1:]) < 1):
        piece = limited[block * step : (block + 1) * step]
        piece *= np.linspace(at_edges[block], at_edges[block + 1], len(piece), endpoint=False)
    return limited


def gain_of(voice: Voice, command: Command = None) -> float:
    """The factor that makes a voice as loud as every other: its YAML's, or else measured."""
    return voice.description.gain or measure_gain(voice.database, voice.pitch_hz, command)


def render_score(score: PhoScore, voice: Voice, *, command: Command = None) -> NDArray[np.float32]:
    """Render exactly `score.n_samples` samples, as loud as on any other voice and never clipped.

    Each call has a process of its own, so threads may call it at once, and equal scores give equal samples.
    `command` is the mbrola program: a path, or a list of words.
    """
    if not score.n_samples:
        return np.zeros(0, np.float32)
    audio = render_unclipped(score.pho, voice.database, command)
    if score.n_samples - len(audio) > _MOST_SHORTFALL_S * voice.sample_rate:
        raise BackendError(
            f"mbrola gave {len(audio)} samples of the {score.n_samples} that were due from {voice.name}. "
            "Run 'ttsprosody doctor' to check the installation."
        )
    audio.resize(score.n_samples, refcheck=False)  # In place, as it may be hours long.
    audio *= np.float32(gain_of(voice, command))
    return limit_peaks(audio, voice.sample_rate)
