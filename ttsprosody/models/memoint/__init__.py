"""MEMOInt, after Escudero and Cardeñoso (2007): melody from a list of dictionaries of F0 patterns."""

from ttsprosody.models.memoint.model import MemointPitch

__all__ = ["MemointPitch"]
