# Each content word rises from a low stressed syllable towards its end: L* Ha.
peak_in_vowel: 1.6
