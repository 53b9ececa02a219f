"""Speaking faster or slower, by Campbell's elasticity."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.elasticity.gamma import at_score, common_score, quantile_line, rule_gammas
from ttsprosody.models.learning.observations import PhoneTable
from ttsprosody.models.style import Style

_STOP_MS, _OTHER_MS = 65.0, 45.0
_STOP_EXPONENT = 0.7
"""A stop needs time to close and burst, so it keeps 40 ms at twice the rate and 30 ms at three times."""
_LEAST_SHARE = 0.65
"""Of what even scaling would leave a phone, so that stressed vowels still stand out."""


def phone_gammas(style: Style, lang: str) -> PhoneTable:
    fitted = style.model("duration", "elasticity") if "elasticity" in style.model_names("duration") else None
    return getattr(fitted, "gammas_", None) or rule_gammas(lang)


def _limits(utt: Utterance, duration_ms: Floats, rate: Floats) -> tuple[Floats, Floats]:
    """The least and most that each phone may last. A gamma distribution knows no such limits."""
    manner = feature_values(utt, "manner")
    is_stop = (manner == "stop") | (manner == "affricate")
    other_ms = np.maximum(np.minimum(duration_ms, _OTHER_MS), _LEAST_SHARE * duration_ms) / rate
    least_ms = np.where(is_stop, _STOP_MS / rate**_STOP_EXPONENT, other_ms)
    # A slow stop is only a longer silence.
    most_ms = duration_ms * np.maximum(1, np.where(is_stop, rate**-_STOP_EXPONENT, rate**-2))
    return np.minimum(least_ms, duration_ms), most_ms


def change_rate(utt: Utterance, prosody: Prosody, rate: ArrayLike, style: Style) -> Prosody:
    """Speak `rate` times as fast: one factor, or one per phone, which also holds for the pause after it.

    Each stretch at one rate takes exactly its share of time. Within it every phone moves equally far
    through its own distribution of durations: the style's if it has ``elasticity``, or else the rules'.
    """
    factor = np.broadcast_to(np.asarray(rate, dtype=float), prosody.duration_ms.shape)
    duration_ms = np.fmax(prosody.duration_ms, 0)
    stretch = np.concatenate([[0], np.cumsum(factor[1:] != factor[:-1])])
    total_ms = np.bincount(stretch, duration_ms / factor).astype(float)
    root, spread = np.cbrt(duration_ms), quantile_line(*phone_gammas(style, utt.lang).columns(utt))[1]
    limits = _limits(utt, duration_ms, factor)
    moved_ms = np.clip(
        at_score(root, spread, common_score(root, spread, stretch, total_ms, limits)[stretch]), *limits
    )
    # Where the limits leave no room, the rate wins.
    moved_ms *= (total_ms / np.maximum(np.bincount(stretch, moved_ms), 1e-9))[stretch]
    is_kept = (factor == 1) | np.isnan(prosody.duration_ms)
    return replace(
        prosody,
        duration_ms=np.where(is_kept, prosody.duration_ms, moved_ms),
        pause_ms=prosody.pause_ms / factor,
    )
