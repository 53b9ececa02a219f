"""Edits to a `Prosody`, each addressed to words, syllables or phones, and each returning a copy.

The lines of the ``.pho`` outside the target stay as they were. Most edits take their amount in exactly one of
several units: ``ms``, ``hz`` and ``percent`` set a value, ``add_…`` adds to it, and ``factor`` multiplies it.

Examples
--------
>>> from ttsprosody import Synthesizer
>>> utt, prosody = Synthesizer("en1", style="rules").plan("Say it again.")
>>> vowel = select(utt, word="again", syllable="stressed", phone="vowel")
>>> prosody = pitch(duration(prosody, vowel, ms=200), vowel, semitones=3)
>>> prosody.duration_ms[vowel.stretches[0]].tolist()
[200.0]
"""

from ttsprosody.synthesis.edits.melody import contour, peak, pitch, pitch_range
from ttsprosody.synthesis.edits.targets import Target, select
from ttsprosody.synthesis.edits.timing import duration, intensity, pause

__all__ = ["Target", "contour", "duration", "intensity", "pause", "peak", "pitch", "pitch_range", "select"]
