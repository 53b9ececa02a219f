# [inherent, minimum] in ms. The inherent duration is that of a stressed phone that ends a phrase-medial word.
phones_ms: {
  i: [160, 55], iː: [165, 60], ɪ: [125, 42], eɪ: [190, 95], ɛ: [145, 65], æ: [205, 80], ɑ: [210, 90], ɑː: [225, 105],
  ɒ: [145, 65], ɔ: [205, 90], ɔː: [215, 100], oʊ: [205, 85], əʊ: [205, 90], ʊ: [130, 55], u: [185, 65], uː: [185, 70],
  ʌ: [135, 60], ə: [100, 50], ɝ: [190, 90], ɜː: [205, 100], ɚ: [170, 85], aɪ: [225, 120], aʊ: [240, 115],
  ɔɪ: [250, 140], ɪə: [215, 105], ɛə: [215, 105], ʊə: [215, 105],
  p: [95, 65], t: [85, 55], k: [95, 65], pʰ: [120, 85], tʰ: [120, 85], kʰ: [125, 90], ɾ: [32, 28],
  b: [85, 60], d: [75, 50], ɡ: [85, 60], tʃ: [135, 100], dʒ: [110, 80],
  f: [115, 85], v: [70, 50], θ: [110, 75], ð: [60, 40], s: [125, 80], z: [90, 60], ʃ: [130, 95], ʒ: [90, 60], h: [85, 45],
  m: [85, 65], n: [75, 55], ŋ: [95, 65], l: [85, 50], ɫ: [90, 55], ɹ: [80, 45], j: [85, 50], w: [85, 60],
}

# Every rule that matches applies; `when` names features (ttsprosody label --features).
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.4}
  - {name: phrase_final_consonant, when: {phones_to_phrase_end: 0, is_vowel: false}, factor: 1.3, minimum_factor: 1.25}
  - {name: non_final_shortening, when: {syllable_part: nucleus, syllables_to_phrase_end: {min: 1}}, factor: 0.6}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: non_word_final_shortening, when: {syllable_part: nucleus, syllables_to_word_end: {min: 1}}, factor: 0.85}
  - {name: polysyllabic_shortening, when: {syllable_part: nucleus, syllables_in_word: {min: 2}}, factor: 0.8}
  - {name: non_initial_consonant_shortening, when: {is_vowel: false, phone_in_word: {min: 1}}, factor: 0.85}
  - {name: unstressed_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.65, minimum_factor: 0.7}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.7, minimum_factor: 0.75}
  - {name: secondary_stress, when: {syllable_part: nucleus, stress: 2}, factor: 0.85}
  - {name: nuclear_lengthening, when: {syllable_part: nucleus, accent: 2}, factor: 1.15}
  - {name: vowel_before_voiced_fricative, when: {is_vowel: true, next_syllable_part: coda, next_manner: fricative, next_voiced: 1}, factor: 1.35}
  - {name: vowel_before_voiced_stop, when: {is_vowel: true, next_syllable_part: coda, next_manner: [stop, affricate], next_voiced: 1}, factor: 1.2}
  - {name: vowel_in_open_final_syllable, when: {is_vowel: true, phones_to_word_end: 0, is_function: false}, factor: 1.2}
  - {name: vowel_before_sonorant, when: {is_vowel: true, next_syllable_part: coda, next_manner: [nasal, lateral, approximant]}, factor: 0.85}
  - {name: pre_fortis_clipping, when: {coda_is_voiceless: true, syllable_part: [nucleus, coda], voiced: true}, factor: 0.7}
  - {name: vowel_before_vowel, when: {is_vowel: true, next_is_vowel: 1}, factor: 1.2}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0}, factor: 0.7, minimum_factor: 0.92}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0}, factor: 0.7, minimum_factor: 0.92}
