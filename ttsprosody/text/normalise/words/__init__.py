"""The readers of letters and punctuation."""
