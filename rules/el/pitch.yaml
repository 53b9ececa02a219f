# Before the nucleus an accent is L*+H, a rise through the stressed vowel.
peak_in_vowel: 1.05
sag_ms: 220
nuclear_shape: {before: 0.75, accent: 1, after: 0.25, last: 0.1, end: 0}
