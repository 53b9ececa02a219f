classes_ms+: {vowel: [98, 54], long: [160, 84], trill: [58, 42]}
phones_ms+: {ʈ: [115, 80], ɖ: [90, 64], ʂ: [130, 92], ɳ: [96, 68], ɭ: [92, 66], ɧ: [125, 90], ɕ: [125, 90], v: [62, 46]}
rules+:
  # A stressed syllable has a long vowel or a long consonant.
  - {name: long_consonant, when: {syllable_part: ambisyllabic, is_function: false}, factor: 2.2, minimum_factor: 1.4}
  - name: long_coda
    when: {syllable_part: coda, stress: [1, 2], previous_phone: [ɪ, ʏ, ɵ, ʊ, ɛ, æ, ø, œ, ɔ, a], is_function: false}
    factor: 1.4
    minimum_factor: 1.25
  - {name: unstressed_long_vowel, when: {vowel_length: long, stress: 0}, factor: 0.6, minimum_factor: 0.8}
