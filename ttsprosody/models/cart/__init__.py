"""Regression trees for duration, after Brinckmann and Trouvain (2001), and for pitch."""

from ttsprosody.models.cart.duration import CartDuration
from ttsprosody.models.cart.pitch import CartPitch

__all__ = ["CartDuration", "CartPitch"]
