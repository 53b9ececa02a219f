"""Giving averaged spectra back the contrast of speech, and bringing them to one level."""

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.mbrola.voice.spectra import ENVELOPE, N_POINTS, VOICING, cosines, envelope_bands_hz
from ttsprosody.training.voices.instances import Instances, Points

_SHARPENING = 1.2
_TILT_WAVES = (1, 4)
"""The broadest waves of a spectrum are its level and tilt, and are left as they are."""
_MOST_RESTORED = 2.5
_VOWEL_DBFS, _LOUDEST_DB = -24.0, 8.0
_FADE_DB = (4.0, 15.0)
"""At the last two points before silence."""


def _power_db(envelopes: Points, rate: int) -> Points:
    widths = np.gradient(envelope_bands_hz(rate))
    return 10 * np.log10(10 ** (envelopes / 10) @ (widths / widths.sum()).astype(np.float32))[..., None]


def _lost_contrast(halves: Points, instances: Instances, waves: Floats) -> Floats:
    """For each wave along the spectrum, how much larger it is in voiced speech than in the means."""
    near_middle = slice(0, N_POINTS // 2 + 1, 2)
    is_voiced = instances.points[:, N_POINTS - 1, VOICING] > 0
    spoken = instances.points[:, N_POINTS - 1 :: -1][:, near_middle, ENVELOPE][is_voiced]
    fitted = halves[0, :, :, near_middle, ENVELOPE][instances.symbol, instances.neighbours[:, 0]][is_voiced]
    real, mean = (np.sqrt(np.square(one @ waves).sum(axis=(0, 1))) for one in (spoken, fitted))
    return np.clip(real / (mean + 1e-9), 1, _MOST_RESTORED)


def sharpen(halves: Points, instances: Instances, rate: int) -> None:
    """Formants lie a little differently in each instance, so a mean has them broad, and is muffled."""
    envelopes, voicing = halves[..., ENVELOPE], halves[..., VOICING, None].clip(0, 1)
    waves, power_db = cosines(envelopes.shape[-1]), _power_db(envelopes, rate)
    unvoiced = np.interp(np.arange(len(waves)), _TILT_WAVES, (1, _SHARPENING))
    voiced = unvoiced * _lost_contrast(halves, instances, waves)
    if_voiced, if_not = (((waves * gains) @ waves.T).astype(np.float32) for gains in (voiced, unvoiced))
    envelopes[:] = voicing * (envelopes @ if_voiced) + (1 - voicing) * (envelopes @ if_not)
    envelopes += power_db - _power_db(envelopes, rate)


def set_level(halves: Points, vowel_counts: Floats, rate: int) -> None:
    """`vowel_counts` has the instances of each symbol that is a vowel, and 0 for the others."""
    envelopes = halves[..., ENVELOPE]
    power_db = _power_db(envelopes, rate)
    vowel_db = np.average(power_db[:, :, :, 0].mean(axis=(0, 2, 3)), weights=vowel_counts + 1e-9)
    envelopes += _VOWEL_DBFS - np.maximum(vowel_db, power_db - _LOUDEST_DB)
    envelopes[:, :, -1, -len(_FADE_DB) :] -= np.array(_FADE_DB, dtype=np.float32)[:, None]
