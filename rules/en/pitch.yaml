# Semitones are relative to the voice's median pitch.
baseline_semitones: [0.5, -2.5]   # At the start and the end of a phrase.
shortest_declination_ms: 1200     # A shorter phrase does not decline all the way.
accent_semitones: 4.5             # The first accent, above the baseline.
downstep: 0.75                    # Each accent, against the one before.
smallest_accent_semitones: 2.2
peak_in_vowel: 0.7                # Above 1, the peak comes after the vowel.
sag_ms: 250                       # The time that the pitch needs to return to the baseline.
final_semitones: -5
# From the bottom of the range (0) to the nuclear peak (1), at the landmarks described in docs/languages.md.
nuclear_shape: {before: 0.65, accent: 1, after: 0.35, last: 0.15, end: 0}
later_phrase_range: 0.88
