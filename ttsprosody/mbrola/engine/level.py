"""How loud a voice is, and keeping its peaks below full scale."""

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.mbrola.voice.database import Database
from ttsprosody.mbrola.voice.phone_map import guess_ipa

TARGET_DBFS = -23.0
"""The RMS level of speech outside pauses. Peaks lie up to 22 dB above it."""
PEAK = 0.97
"""No sample is larger than this."""

_LIMITER_STEP_S = 0.03
_N_PROBE_SYLLABLES = 120
# Sentences have more consonants than open syllables do, and are this much quieter on the English voices.
_PROBE_EXCESS_DB = 1.4
# Sounds that nearly every language has, so that all voices are measured on the same material.
_PROBE_VOWELS, _PROBE_CONSONANTS = "aɑæeɛiɪoɔuʊə", "ptkbdɡfsmnl"


def level_dbfs(audio: NDArray[np.float32]) -> float:
    """The RMS level, relative to full scale."""
    return float(10 * np.log10(np.mean(np.square(audio, dtype=float)) + 1e-12))


def gain_from(dbfs: float) -> float:
    """The factor that brings speech of this level to `TARGET_DBFS`."""
    return 10 ** ((TARGET_DBFS - dbfs) / 20)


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


def gain_for(probe: NDArray[np.float32]) -> float:
    """The factor that brings a database to `TARGET_DBFS`, from its rendering of `syllable_probe`."""
    return round(gain_from(level_dbfs(probe) - _PROBE_EXCESS_DB), 3) if probe.any() else 1.0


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
