"""Prosody models, their protocol, and the `Style` that holds a fitted set."""
