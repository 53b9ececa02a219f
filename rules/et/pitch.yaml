peak_in_vowel: 0.7
