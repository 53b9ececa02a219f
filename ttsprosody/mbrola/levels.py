"""Making voices equally loud, and getting unclipped samples out of MBROLA."""

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.errors import BackendError
from ttsprosody.core.phones import describe
from ttsprosody.mbrola.database import Database
from ttsprosody.mbrola.program import Command, run_mbrola
from ttsprosody.mbrola.symbols import guess_ipa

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
