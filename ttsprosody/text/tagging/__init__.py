"""Parts of speech, and the readings of homographs."""
