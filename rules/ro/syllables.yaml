# A word's last consonant starts the syllable of a following vowel: "u.n om".
across_words: true
