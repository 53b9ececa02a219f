# The stressed syllable is low, and the rise peaks in the next one: L*+H.
accent_semitones: 3.2
smallest_accent_semitones: 1.8
peak_in_vowel: 1.5
final_semitones: -4.5
