# Stress is mostly pitch, and changes a vowel's length little. High vowels are much the shorter.
classes_ms+: {vowel: [94, 62], long: [150, 112]}
phones_ms+: {i: [76, 50], y: [78, 52], u: [76, 50], ɯ: [72, 46], ɰ: [48, 34], v: [64, 46], l: [64, 46], ɫ: [64, 46]}
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.6, minimum_factor: 1.3}
  - {name: nuclear_lengthening, when: {syllable_part: nucleus, is_nuclear: true}, factor: 1.2}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: unstressed_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.65}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.8}
  - {name: word_onset, when: {is_vowel: false, phone_in_word: 0, is_function: false}, factor: 1.25}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0}, factor: 0.7}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0}, factor: 0.75}
