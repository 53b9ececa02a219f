# [inherent, minimum] in ms. The inherent duration is that of a phone in the last syllable of an accentual group.
# They start from the means of the SIWIS corpus (Yamagishi, Honnet, Garner and Lazaridis 2016).
phones_ms: {
  i: [108, 52], e: [112, 54], ɛ: [112, 54], a: [112, 54], ɔ: [108, 54], o: [120, 60], u: [110, 54], y: [106, 52],
  ø: [118, 56], œ: [118, 58], ə: [86, 48], ɛ̃: [138, 76], ɑ̃: [140, 78], ɔ̃: [136, 74], œ̃: [132, 72],
  p: [106, 66], t: [104, 62], k: [106, 64], b: [92, 60], d: [86, 54], ɡ: [88, 58],
  f: [120, 74], v: [82, 52], s: [128, 78], z: [90, 60], ʃ: [132, 88], ʒ: [96, 60],
  m: [86, 56], n: [78, 50], ɲ: [115, 85], ŋ: [100, 65], l: [66, 42], ʁ: [76, 48], j: [70, 44], w: [62, 42], ɥ: [62, 44],
}

# Every rule that matches applies; `when` names features (ttsprosody label --features).
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.6, minimum_factor: 1.15}
  - {name: phrase_final_consonant, when: {phones_to_phrase_end: 0, is_vowel: false}, factor: 1.2, minimum_factor: 1.2}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, stress: 1}, factor: 1.3}
  - {name: unaccented_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.42}
  - {name: unaccented_consonant, when: {is_vowel: false, stress: 0}, factor: 0.6}
  - {name: lengthening_consonant, when: {is_vowel: true, stress: 1, next_syllable_part: coda, next_phoneme: [ʁ, z, ʒ, v]}, factor: 1.35}
  - {name: pre_fortis_clipping, when: {coda_is_voiceless: true, syllable_part: nucleus}, factor: 0.8}
  - {name: vowel_after_glide, when: {is_vowel: true, previous_manner: glide}, factor: 0.8}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0}, factor: 0.7}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0}, factor: 0.7}
