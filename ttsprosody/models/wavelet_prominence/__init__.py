"""Accents and breaks from text, learned from wavelet labels. `docs/models.md` has the method."""

from ttsprosody.models.wavelet_prominence.model import WaveletProminence

__all__ = ["WaveletProminence"]
