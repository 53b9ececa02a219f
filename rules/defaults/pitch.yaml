# Semitones are relative to the voice's median pitch.
baseline_semitones: [0, -2]       # At the start and the end of a phrase.
shortest_declination_ms: 1200     # A shorter phrase does not decline all the way.
accent_semitones: 4               # The first accent, above the baseline.
downstep: 0.8                     # Each accent, against the one before.
smallest_accent_semitones: 2.2
peak_in_vowel: 0.9                # Above 1, the peak comes after the vowel.
sag_ms: 320                       # The time that the pitch needs to return to the baseline.
final_semitones: -5
# From the bottom of the range (0) to the nuclear peak (1), at the landmarks described in docs/languages.md.
nuclear_shape: {before: 0.75, accent: 1, after: 0.3, last: 0.1, end: 0}
later_phrase_range: 0.9
