# [inherent, minimum] in ms. The inherent duration is that of a stressed phone that ends a phrase. Length tells German
# vowels apart, so a stressed long vowel stays nearly twice as long as a short one.
phones_ms: {
  iː: [160, 62], yː: [175, 72], uː: [170, 68], eː: [185, 78], øː: [195, 88], oː: [190, 82], ɛː: [200, 92], aː: [225, 100],
  ɪ: [88, 48], ʏ: [92, 52], ʊ: [92, 50], ɛ: [108, 58], œ: [110, 62], ɔ: [110, 62], a: [115, 62],
  ə: [105, 55], ɐ: [135, 70], aɪ: [215, 110], aʊ: [220, 115], ɔʏ: [220, 120],
  eɪ: [195, 100], "a\u0303": [200, 110], "o\u0303": [200, 110], "ɛ\u0303": [200, 110],
  "n\u0329": [190, 122], "m\u0329": [190, 122], "ŋ\u0329": [190, 122], "l\u0329": [190, 122],
  p: [115, 78], t: [105, 68], k: [115, 78], b: [80, 56], d: [70, 46], ɡ: [80, 56], ʔ: [55, 38],
  "p\u031a": [95, 68], "t\u031a": [80, 54], "k\u031a": [95, 68],
  pf: [165, 128], ts: [160, 124], tʃ: [160, 124], dʒ: [115, 85],
  f: [115, 78], v: [72, 48], s: [120, 78], z: [92, 64], ʃ: [125, 85], ʒ: [95, 68], ç: [110, 72], x: [110, 72], h: [88, 58],
  m: [88, 62], n: [80, 54], ŋ: [95, 68], l: [75, 48], ʁ: [70, 46], j: [80, 50],
  θ: [110, 75], ð: [65, 45], w: [80, 55], ɹ: [75, 48],
}

# Every rule that matches applies; `when` names features (ttsprosody label --features).
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.3, minimum_factor: 1.15}
  - {name: phrase_final_consonant, when: {phones_to_phrase_end: 0, is_vowel: false}, factor: 1.3, minimum_factor: 1.2}
  - {name: non_final_shortening, when: {syllable_part: nucleus, syllables_to_phrase_end: {min: 1}}, factor: 0.62}
  - {name: stress_before_phrase_end, when: {syllable_part: nucleus, syllables_to_phrase_end: 1, stress: [1, 2]}, factor: 1.35}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: non_word_final_shortening, when: {syllable_part: nucleus, syllables_to_word_end: {min: 1}}, factor: 0.9}
  - {name: polysyllabic_shortening, when: {syllable_part: nucleus, syllables_in_word: {min: 3}}, factor: 0.8}
  - {name: non_initial_consonant_shortening, when: {is_vowel: false, phone_in_word: {min: 1}}, factor: 0.85}
  - {name: unstressed_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.6, minimum_factor: 0.8}
  - {name: unstressed_tense_vowel, when: {vowel_length: long, stress: 0}, factor: 0.6, minimum_factor: 0.9}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.65, minimum_factor: 0.85}
  - {name: secondary_stress, when: {syllable_part: nucleus, stress: 2}, factor: 0.8}
  - {name: unaccented_word, when: {syllable_part: nucleus, stress: 1, accent: 0}, factor: 0.8}
  - {name: nuclear_lengthening, when: {syllable_part: nucleus, accent: 2}, factor: 1.15}
  - {name: vocalised_r, when: {is_vowel: true, syllable_part: coda}, factor: 0.3, minimum_factor: 0.65}
  - {name: long_vowel_before_vocalised_r, when: {vowel_length: long, next_phone: ɐ, next_syllable_part: coda}, factor: 0.5, minimum_factor: 0.9}
  - {name: consonant_after_short_vowel, when: {syllable_part: ambisyllabic}, factor: 1.3, minimum_factor: 1.1}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0, syllable_part: [onset, coda]}, factor: 0.65, minimum_factor: 0.92}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0, syllable_part: [onset, coda]}, factor: 0.65, minimum_factor: 0.92}
