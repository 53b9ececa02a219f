"""Phones: what an IPA symbol means, which ones a language has, and how they are written."""
