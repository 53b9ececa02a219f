# The last rule that matches the last word of a phrase gives the pause after it.
pauses:
  - {name: unpunctuated, when: {}, pause_ms: 50}
  - {name: comma, when: {punctuation: [",", "(", ")"]}, pause_ms: 200}
  - {name: comma_after_few_words, when: {punctuation: ",", phrase_length: {max: 4}}, pause_ms: 130}
  - {name: comma_before_address, when: {punctuation: ",", next_pos: [PROPN, INTJ], words_to_sentence_end: 1}, pause_ms: 50}
  - {name: clause, when: {punctuation: [";", ":", "—"]}, pause_ms: 330}
  - {name: quoted_sentence, when: {punctuation: [".", "?", "!"]}, pause_ms: 280}
  - {name: sentence, when: {words_to_sentence_end: 0}, pause_ms: 550}
  - {name: short_sentence, when: {words_to_sentence_end: 0, words_in_sentence: {max: 4}}, pause_ms: 420}
  - {name: long_sentence, when: {words_to_sentence_end: 0, words_in_sentence: {min: 20}}, pause_ms: 700}
  - {name: ellipsis, when: {punctuation: "…"}, pause_ms: 600}
  - {name: paragraph, when: {words_to_sentence_end: 0, ends_paragraph: true}, pause_ms: 950}
