# Listeners find the stress by length, so a stressed vowel is much longer than the others.
classes_ms+: {vowel: [108, 54], stop voiceless: [86, 58]}
phones_ms+: {i: [94, 46], u: [98, 50], a: [120, 60], r: [48, 38], ð: [84, 62], v: [76, 54], ɣ: [78, 56], ŋ: [60, 42]}
rules+:
  - {name: stressed_vowel, when: {syllable_part: nucleus, stress: 1}, factor: 1.4}
  - {name: vowel_without_stress, when: {syllable_part: nucleus, stress: 0}, factor: 0.8, minimum_factor: 0.85}
  - {name: word_final_vowel, when: {is_vowel: true, phones_to_word_end: 0, stress: 0, words_to_phrase_end: {min: 1}}, factor: 1.3, minimum_factor: 1.15}
  # A long last vowel would be heard as the stressed one.
  - {name: last_vowel_without_stress, when: {tune: statement, syllables_to_phrase_end: 0, syllable_part: nucleus, stress: 0}, factor: 0.65}
  - {name: word_final_consonant, when: {is_vowel: false, phones_to_word_end: 0, words_to_phrase_end: {min: 1}}, factor: 0.6, minimum_factor: 0.9}
  - {name: nasal_before_stop, when: {manner: nasal, next_manner: stop, next_voiced: 1}, factor: 0.6, minimum_factor: 0.8}
  # The last vowel of a question needs time for its rise and fall.
  - {name: question_end, when: {tune: yes_no, syllables_to_phrase_end: 0, syllable_part: nucleus}, factor: 1.5}
