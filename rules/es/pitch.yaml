# Semitones are relative to the voice's median pitch.
baseline_semitones: [-0.3, -2]    # At the start and the end of a phrase.
shortest_declination_ms: 1200     # A shorter phrase does not decline all the way.
accent_semitones: 4.5             # The first accent, above the baseline.
downstep: 0.78                    # Each accent, against the one before.
smallest_accent_semitones: 2.4
peak_in_vowel: 1.5                # Before the nucleus, the rise peaks in the syllable after the stressed one.
sag_ms: 220                       # The time that the pitch needs to return to the baseline.
final_semitones: -4.5
# From the bottom of the range (0) to the nuclear peak (1), at the landmarks described in docs/languages.md.
nuclear_shape: {before: 0.65, accent: 0.8, after: 0.25, last: 0.12, end: 0}
later_phrase_range: 0.9
