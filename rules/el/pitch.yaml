# Before the nucleus an accent is L*+H, with its peak after the stressed vowel.
peak_in_vowel: 1.5
sag_ms: 220
nuclear_shape: {before: 0.75, accent: 0.85, after: 0.25, last: 0.1, end: 0}
