baseline_semitones: [-0.3, -2]
accent_semitones: 4.5
smallest_accent_semitones: 2.4
peak_in_vowel: 1.0   # Before the nucleus, L+H* peaks as the stressed vowel ends.
sag_ms: 260
final_semitones: -4.5
# H+L* L%: the pitch is high before the last stressed syllable, and falls through it.
nuclear_shape: {before: 1, accent: 0.55, after: 0.15, last: 0.08, end: 0}
