classes_ms+: {vowel: [84, 58], long: [185, 125], consonant: [64, 48], stop: [54, 44], nasal: [68, 52], trill: [58, 44],
              fricative: [60, 46], fricative voiceless: [94, 70], fricative glottal: [76, 56], stop voiceless: [90, 66]}
# Quantity belongs to the foot: the longer the stressed syllable, the shorter the vowel after it.
rules+:
  - name: half_long_after_short_syllable
    when: {syllable_part: nucleus, stress: 0, previous_stress_level: 2, syllable_in_word: 1,
           second_previous_phone: [i, y, u, e, ø, ɤ, o, æ, ɑ], previous_phone: [b, d, dʲ, ɡ, v, s, sʲ, h, m, n, nʲ, l, lʲ, r, j]}
    factor: 2.4
    minimum_factor: 1.25
  - name: long_stop
    when: {phone: [p, t, tʲ, k, f, ʃ], phone_in_word: {min: 1}, previous_voiced: 1, is_geminate: false, next_is_vowel: 1}
    factor: 1.8
    minimum_factor: 1.5
  - name: long_final_stop
    when: {phone: [p, t, tʲ, k], previous_voiced: 1, is_geminate: false, syllable_part: coda}
    factor: 1.3
    minimum_factor: 1.2
  - {name: vowel_at_word_start, when: {phone_in_word: 0, is_vowel: true, stress: 1}, factor: 1.1, minimum_factor: 1.3}
  - {name: overlong_stop, when: {manner: stop, is_geminate: true}, factor: 1.5, minimum_factor: 1.25}
  - {name: overlong_monosyllable, when: {word_length: 1, is_function: false, syllable_part: [nucleus, coda]}, factor: 1.3}
