"""Speaking faster or slower."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.style import Style


def change_rate(utt: Utterance, prosody: Prosody, rate: ArrayLike, style: Style) -> Prosody:
    """Speak `rate` times as fast: one factor, or one per phone, which also holds for the pause after it."""
    factor = np.asarray(rate, dtype=float)
    return replace(prosody, duration_ms=prosody.duration_ms / factor, pause_ms=prosody.pause_ms / factor)
