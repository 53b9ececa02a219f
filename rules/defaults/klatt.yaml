# [inherent, minimum] in ms. The inherent duration is that of a phone in a stressed, open syllable inside a phrase.
# A phone that `phones_ms` does not list takes the values of the last class that it belongs to.
classes_ms:
  consonant: [72, 48]
  vowel: [100, 54]
  long: [165, 100]
  diphthong: [170, 105]
  vowel short nasalised: [130, 78]
  stop: [72, 50]
  stop voiceless: [94, 64]
  stop glottal: [45, 30]
  affricate: [100, 72]
  affricate voiceless: [122, 90]
  fricative: [76, 52]
  fricative voiceless: [108, 72]
  fricative glottal: [74, 50]
  nasal: [78, 54]
  trill: [68, 46]
  tap: [46, 38]
  glide: [64, 44]
  consonant syllabic: [110, 70]
phones_ms: {ə: [72, 44]}

# Every rule that matches applies; `when` names features (ttsprosody label --features).
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.5, minimum_factor: 1.3}
  # The last vowel carries the end of the tune, even without stress.
  - {name: unstressed_final_vowel, when: {syllables_to_phrase_end: 0, syllable_part: nucleus, stress: 0}, factor: 1.5}
  - {name: nuclear_lengthening, when: {syllable_part: nucleus, is_nuclear: true}, factor: 1.35}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: unstressed_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.5}
  - {name: unaccented_vowel, when: {syllable_part: nucleus, stress: [1, 2], accent: 0}, factor: 0.75}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.75}
  - {name: word_onset, when: {is_vowel: false, phone_in_word: 0, is_function: false}, factor: 1.25}
  - {name: closed_syllable_shortening, when: {syllable_part: nucleus, coda_size: {min: 1}}, factor: 0.85}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0}, factor: 0.7}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0}, factor: 0.75}
