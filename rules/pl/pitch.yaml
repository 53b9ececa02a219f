accent_semitones: 3.6
smallest_accent_semitones: 2
peak_in_vowel: 0.8
final_semitones: -4.5
# A neutral statement falls through its last stressed syllable: H+L*.
nuclear_shape: {before: 1, accent: 0.65, after: 0.15, last: 0.08, end: 0}
