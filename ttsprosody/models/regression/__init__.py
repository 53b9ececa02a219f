"""Keller and Zellner Keller's ranked regression, for duration, pitch and intensity."""

from ttsprosody.models.regression.slots import RegressionDuration, RegressionIntensity, RegressionPitch

__all__ = ["RegressionDuration", "RegressionIntensity", "RegressionPitch"]
