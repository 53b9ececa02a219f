# Length is distinctive in every syllable, so stress changes it little and never shortens a long vowel much.
classes_ms+: {vowel: [82, 56], long: [135, 104]}
phones_ms+: {aː: [150, 116], ɒ: [86, 60], ɛ: [86, 60], i: [74, 52], v: [64, 46], r: [52, 40], l: [62, 44], c: [108, 80], ɟ: [84, 60]}
rules:
  - {name: phrase_final_lengthening, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 1.6, minimum_factor: 1.3}
  - {name: minor_break_lengthening, when: {syllable_part: [nucleus, coda], boundary: 1, syllables_to_word_end: 0}, factor: 1.25}
  - {name: unaccented_vowel, when: {syllable_part: nucleus, accent: 0}, factor: 0.7}
  - {name: unstressed_consonant, when: {is_vowel: false, stress: 0}, factor: 0.75}
  - {name: word_onset, when: {is_vowel: false, phone_in_word: 0, is_function: false}, factor: 1.2}
  - {name: consonant_before_consonant, when: {is_vowel: false, next_is_vowel: 0}, factor: 0.7}
  - {name: consonant_after_consonant, when: {is_vowel: false, previous_is_vowel: 0}, factor: 0.75}
  # The last vowel of a question needs time for its rise and fall.
  - {name: question_end, when: {tune: yes_no, syllables_to_phrase_end: 0, syllable_part: nucleus}, factor: 1.5}
