# Words before the nucleus rise to their stressed syllable, and what follows the nucleus is low.
peak_in_vowel: 0.8
nuclear_shape: {before: 0.7, accent: 1, after: 0.4, last: 0.12, end: 0}
