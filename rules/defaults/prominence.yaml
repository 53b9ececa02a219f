# A word takes the score of the last rule that matches; `when` names features (ttsprosody label --features).
# From 0.5 a word is accented, or a minor break follows it.
accents:
  - {name: function_word, when: {}, score: 0}
  - {name: long_function_word, when: {word_length: {min: 2}}, score: 0.3}
  - {name: content_word, when: {is_function: false}, score: 1.0}
  - {name: verb, when: {pos: VERB}, score: 0.8}
  - {name: given_word, when: {is_given: true}, score: 0.6}

# The higher the score, the sooner a long phrase is split there.
breaks:
  - {name: before_function_word, when: {is_function: false, next_pos: [ADP, PART]}, score: 0.55}
  - {name: after_verb, when: {pos: VERB}, score: 0.1}
  - {name: after_subject, when: {pos: [NOUN, PROPN], next_pos: [AUX, VERB], word_in_phrase: {min: 2}}, score: 0.7}
  - {name: before_conjunction, when: {is_function: false, next_pos: CCONJ}, score: 0.9}
  - {name: before_clause, when: {is_function: false, next_pos: SCONJ}, score: 1.1}
  - {name: inside_a_number, when: {shares_token: true}, score: 0}

nuclear_score: 1.6
longest_phrase_syllables: 19
shortest_phrase_syllables: 5
