"""Every limit on input, each well above what real use brings. docs/limits.md lists them for users."""

MAX_TEXT_FILE_BYTES = 100_000_000
"""Of any text file that is read whole: a text, table, TextGrid or `.pho`."""
MAX_TEXT_CHARACTERS = 20_000_000
MAX_SENTENCE_WORDS = 120
"""A longer run of words is cut into sentences, so that time and memory stay linear."""
MAX_WORD_LETTERS = 80
"""A longer run of letters is read as several words."""
MAX_SSML_DEPTH = 200
MAX_YAML_DEPTH = 40
MAX_YAML_VALUES = 1_000_000
"""Counted with aliases written out, since a few lines of them can stand for billions of values."""
MAX_STIMULI = 100_000
MAX_CONTINUUM_STEPS = 1000
MAX_PHONE_MS = 60_000
MAX_PAUSE_MS = 600_000
MAX_PHO_MS = 4 * 3_600_000
MAX_RECORDING_S = 4 * 3600
RATE_RANGE = (0.1, 10.0)
PITCH_SHIFT_RANGE_SEMITONES = (-36.0, 36.0)
PITCH_RANGE_RANGE = (0.0, 10.0)
