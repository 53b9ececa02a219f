# Each accent is a fall from the word's first syllable (H*+L).
peak_in_vowel: 0.5
nuclear_shape: {before: 0.8, accent: 1, after: 0.25, last: 0.1, end: 0}
