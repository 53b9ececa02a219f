"""A text-to-speech front end for MBROLA, with pluggable prosody models."""

__version__ = "0.1.0"
