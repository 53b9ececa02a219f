"""The registry of predictors. Training and synthesis compute them with the same functions."""

from ttsprosody.features import phone, phrase, syllable, word  # noqa: F401  (they register themselves)
from ttsprosody.features.registry import (
    FEATURES,
    LEVELS,
    Feature,
    feature,
    feature_values,
    list_features,
    matches,
)

__all__ = ["FEATURES", "LEVELS", "Feature", "feature", "feature_values", "list_features", "matches"]
