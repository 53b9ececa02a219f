# Stress is marked by length: a stressed vowel is about half as long again.
classes_ms+: {vowel: [108, 54]}
phones_ms+: {i: [94, 46], u: [98, 50], a: [120, 60], r: [48, 38], ð: [70, 48], v: [72, 50], ɣ: [70, 48], ŋ: [60, 42]}
rules+:
  - {name: stressed_vowel, when: {syllable_part: nucleus, stress: 1}, factor: 1.15}
  - {name: word_final_vowel, when: {is_vowel: true, phones_to_word_end: 0, stress: 0, words_to_phrase_end: {min: 1}}, factor: 1.3}
  - {name: word_final_consonant, when: {is_vowel: false, phones_to_word_end: 0, words_to_phrase_end: {min: 1}}, factor: 0.6, minimum_factor: 0.9}
  - {name: nasal_before_stop, when: {manner: nasal, next_manner: stop, next_voiced: 1}, factor: 0.6, minimum_factor: 0.8}
  # The last vowel of a question needs time for its rise and fall.
  - {name: question_end, when: {tune: yes_no, syllables_to_phrase_end: 0, syllable_part: nucleus}, factor: 1.5}
