"""Whether recordings will make a voice: their sample rate, their noise, and how much speech they hold."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from statistics import median_low

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.measure import Example
from ttsprosody.corpus.read import Corpus
from ttsprosody.errors import CorpusError, InputError
from ttsprosody.signal.audio import read_audio
from ttsprosody.signal.intensity import FLOOR_DB, track_intensity

logger = logging.getLogger(__name__)

HIGHEST_RATE = 24000
LEAST_RANGE_DB, _GOOD_RANGE_DB = 18, 28
_LEAST_SPEECH_S, _GOOD_SPEECH_S = 30, 150
_N_SURVEYED = 25
_QUIETER = "Record in a quiet room without fans or traffic, a hand's width from the microphone."


def range_db(intensity_db: Floats) -> float:
    """How far the vowels stand above the background. The digital silence of an editor is no background."""
    sounding = intensity_db[intensity_db > FLOOR_DB]
    return float(np.ptp(np.percentile(sounding, [2, 95]))) if len(sounding) else 0.0


def survey(corpus: Corpus) -> int:
    """The sample rate for the voice, from a few recordings. Noise is refused here, before the slow work."""
    paths = [recording.audio for recording in corpus.recordings if recording.audio]
    if not paths:
        raise CorpusError(f"{corpus.path} has no audio, and a voice is made of that. Add the recordings.")
    rates, ranges_db = [], []
    for path in paths[:: -(-len(paths) // _N_SURVEYED)]:
        with suppress(InputError):  # Aligning will name each file that is unreadable or silent.
            audio, rate = read_audio(path)
            if found := range_db(track_intensity(audio, rate)):
                rates.append(rate)
                ranges_db.append(found)
    if not rates:
        return HIGHEST_RATE
    typical_db = median_low(ranges_db)
    noise = f"The speech in {corpus.path} is only {typical_db:.0f} dB above the background noise"
    if typical_db < LEAST_RANGE_DB:
        raise CorpusError(f"{noise}, and a clear voice needs {_GOOD_RANGE_DB}. {_QUIETER}")
    if typical_db < _GOOD_RANGE_DB:
        logger.warning("%s, so the voice will be noisy too. %s", noise, _QUIETER)
    return min(median_low(rates), HIGHEST_RATE)


def speech_s(examples: Sequence[Example]) -> float:
    """The length without pauses."""
    return float(sum((one.alignment.end_s - one.alignment.start_s).sum() for one in examples))


def check_enough(examples: Sequence[Example], lang: str) -> None:
    found_s = speech_s(examples)
    amount = f"The recordings hold {found_s:.0f} s of speech that can be used"
    cure = f"Record 100 sentences or more, such as those of: ttsprosody voices prompts --lang {lang}"
    if found_s < _LEAST_SPEECH_S:
        raise CorpusError(f"{amount}, and a voice needs at least {_LEAST_SPEECH_S}. {cure}")
    if not any(len(one.prosody.f0_semitones) for one in examples):
        raise CorpusError("The recordings have no pitch. Record them in a normal voice, not in a whisper.")
    if found_s < _GOOD_SPEECH_S:
        logger.warning("%s, so the voice will be hard to understand. %s", amount, cure)
