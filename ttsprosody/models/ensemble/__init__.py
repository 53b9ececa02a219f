"""Our strongest duration and pitch models: small neural networks, averaged. They need only numpy."""

from ttsprosody.models.ensemble.duration import EnsembleDuration
from ttsprosody.models.ensemble.pitch import EnsemblePitch

__all__ = ["EnsembleDuration", "EnsemblePitch"]
