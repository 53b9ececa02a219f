# [inherent, minimum] in ms. The inherent duration is that of a phone in a stressed, open syllable inside a phrase.
# Each half of a long consonant counts as a phone.
phones_ms: {
  i: [104, 50], e: [112, 50], ɛ: [124, 58], a: [128, 56], ɔ: [126, 60], o: [114, 52], u: [106, 52], j: [58, 44], w: [60, 44],
  p: [90, 66], t: [84, 62], k: [88, 64], b: [74, 56], d: [66, 48], ɡ: [70, 54],
  ts: [118, 92], dz: [100, 78], tʃ: [116, 88], dʒ: [92, 70], f: [100, 74], v: [64, 48], s: [104, 72], z: [78, 58], ʃ: [112, 84], ʒ: [86, 62],
  m: [78, 58], n: [66, 50], ɲ: [82, 62], ŋ: [84, 62], ɱ: [80, 60], l: [62, 46], ʎ: [78, 60], r: [48, 38],
}

# Every rule that matches applies; `when` names features (ttsprosody label --features).
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.3, minimum_factor: 1.3}
  # The last vowel carries the end of the tune, even without stress.
  - {name: unstressed_final_vowel, when: {syllables_to_phrase_end: 0, syllable_part: nucleus, stress: 0}, factor: 1.9}
  # A stressed vowel is long in an open syllable that does not end its word, above all under the last accent ("fato"),
  # and short before a long consonant ("fatto") or at the end ("città").
  - {name: nuclear_lengthening, when: {syllable_part: nucleus, is_nuclear: true}, factor: 1.45}
  - {name: open_penult_lengthening, when: {syllable_part: nucleus, is_nuclear: true, coda_size: 0, syllables_to_word_end: 1}, factor: 1.25}
  - {name: closed_syllable_shortening, when: {syllable_part: nucleus, coda_size: {min: 1}}, factor: 0.72}
  - {name: final_stress_shortening, when: {syllable_part: nucleus, stress: [1, 2], syllables_to_word_end: 0}, factor: 0.72}
  - {name: antepenult_shortening, when: {syllable_part: nucleus, stress: 1, syllables_to_word_end: {min: 2}}, factor: 0.85}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: unstressed_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.3}
  - {name: unaccented_vowel, when: {syllable_part: nucleus, stress: [1, 2], accent: 0}, factor: 0.65}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.7}
  - {name: vowel_after_glide, when: {is_vowel: true, previous_manner: glide}, factor: 0.85}
  - {name: consonant_before_consonant, when: {is_vowel: false, is_geminate: false, next_is_vowel: 0}, factor: 0.75}
  - {name: consonant_after_consonant, when: {is_vowel: false, is_geminate: false, previous_is_vowel: 0}, factor: 0.75}
  - {name: sonorant_coda, when: {manner: [nasal, lateral, trill], syllable_part: coda, stress: 1}, factor: 1.3, minimum_factor: 1.2}
  - {name: nuclear_coda, when: {syllable_part: coda, is_nuclear: true}, factor: 1.3, minimum_factor: 1.15}
  # These are long already when single, so twice their length would be too much.
  - {name: long_sibilant, when: {is_geminate: true, phone: [ts, dz, tʃ, dʒ, ʃ, s, f]}, factor: 0.75, minimum_factor: 0.8}
  # Doubling across words is weaker than within them.
  - {name: doubled_onset, when: {is_geminate: true, phone_in_word: 0}, factor: 0.5, minimum_factor: 0.65}
