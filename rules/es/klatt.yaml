# [inherent, minimum] in ms. The inherent duration is that of a phone in a stressed, open syllable inside a phrase.
# The consonants start from their means in CSS10 Spanish (Park and Mulc 2019).
phones_ms: {
  i: [88, 48], e: [92, 48], a: [104, 54], o: [96, 50], u: [88, 48], j: [60, 42], w: [60, 42],
  p: [92, 62], t: [88, 58], k: [92, 62], b: [68, 45], d: [62, 42], ɡ: [66, 45], β: [56, 40], ð: [52, 36], ɣ: [58, 40],
  tʃ: [122, 92], f: [104, 72], θ: [102, 68], s: [104, 66], x: [112, 80], ʝ: [84, 58],
  m: [82, 58], n: [76, 52], ɲ: [98, 72], ŋ: [74, 52], l: [76, 50], ʎ: [88, 62], ɾ: [48, 40], r: [100, 74],
}

# Every rule that matches applies; `when` names features (ttsprosody label --features).
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.7, minimum_factor: 1.3}
  # The last vowel carries the end of the tune, even without stress.
  - {name: unstressed_final_vowel, when: {syllables_to_phrase_end: 0, syllable_part: nucleus, stress: 0}, factor: 1.7}
  - {name: nuclear_lengthening, when: {syllable_part: nucleus, is_nuclear: true}, factor: 1.6}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: unstressed_vowel, when: {syllable_part: nucleus, stress: 0}, factor: 0.5}
  - {name: unaccented_vowel, when: {syllable_part: nucleus, stress: [1, 2], accent: 0}, factor: 0.75}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.75}
  - {name: closed_syllable_shortening, when: {syllable_part: nucleus, coda_size: {min: 1}}, factor: 0.85}
  - {name: vowel_after_glide, when: {is_vowel: true, previous_manner: glide}, factor: 0.8}
  - {name: synalepha, when: {is_vowel: true, stress: 0, next_is_vowel: 1, phones_to_word_end: 0}, factor: 0.5}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0}, factor: 0.65}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0}, factor: 0.75}
