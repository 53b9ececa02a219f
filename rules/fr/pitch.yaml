# Semitones are relative to the voice's median pitch.
baseline_semitones: [0, -2]       # At the start and the end of a phrase.
shortest_declination_ms: 1200     # A shorter phrase does not decline all the way.
accent_semitones: 4.5             # The rise that ends the first accentual group, above the baseline.
downstep: 0.82                    # Each accent, against the one before.
smallest_accent_semitones: 2.6
peak_in_vowel: 0.8
sag_ms: 200                       # The time that the pitch needs to return to the baseline.
final_semitones: -4.5
# From the bottom of the range (0) to the nuclear peak (1), at the landmarks described in docs/languages.md.
# A statement's last syllable has no rise: it falls from the one before.
nuclear_shape: {before: 0.65, accent: 0.35, after: 0.12, last: 0.05, end: 0}
later_phrase_range: 0.92
