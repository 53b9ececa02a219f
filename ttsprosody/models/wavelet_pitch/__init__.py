"""Pitch scale by scale, from prominence and boundary strength. `docs/models.md` has the method."""

from ttsprosody.models.wavelet_pitch.model import WaveletPitch

__all__ = ["WaveletPitch"]
