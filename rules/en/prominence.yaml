# A word takes the score of the last rule that matches; `when` names features (ttsprosody label --features).
# From 0.5 a word is accented, or a minor break follows it.
accents:
  - {name: function_word, when: {}, score: 0}
  - {name: heavy_function_word, when: {word_length: {min: 2}}, score: 0.3}
  - {name: content_word, when: {is_function: false}, score: 1.0}
  - {name: verb, when: {pos: VERB}, score: 0.7}
  - {name: demonstrative, when: {word: [this, that, these, those], pos: PRON, word_in_phrase: 0}, score: 0.7}
  - {name: question_word, when: {word: [what, who, whom, whose, which, where, when, why, how], tune: wh}, score: 1.1}
  - {name: conjunction, when: {word: [when, where, whenever, wherever], tune: [statement, continuation, list, yes_no, exclamation],
                               words_to_phrase_end: {min: 2}}, score: 0.2}
  - name: light_word
    when: {word: [be, is, are, was, were, been, have, has, had, get, gets, got, said, says, let, "let's", just, so, then,
                  as, there, such, thing, things], is_function: false, words_to_phrase_end: {min: 1}}
    score: 0.4
  - {name: given_word, when: {is_given: true}, score: 0.4}

# The higher the score, the sooner a long phrase is split there.
breaks:
  - {name: before_preposition, when: {is_function: false, next_pos: [ADP, PART]}, score: 0.55}
  - {name: before_of, when: {next_word: [of, up, out, off, down]}, score: 0.2}
  - {name: after_verb, when: {pos: VERB}, score: 0.1}
  - {name: after_subject, when: {pos: [NOUN, PROPN], next_pos: [AUX, VERB], word_in_phrase: {min: 2}}, score: 0.65}
  - {name: before_conjunction, when: {next_pos: CCONJ}, score: 0.9}
  - {name: before_clause, when: {is_function: false, next_pos: SCONJ}, score: 1.1}
  - {name: before_relative, when: {is_function: false, next_word: [which, who, whose, where, when]}, score: 1.1}
  - {name: before_contrast, when: {next_word: [but, because, although, while, unless, until]}, score: 1.4}

nuclear_score: 1.6
longest_phrase_syllables: 15
shortest_phrase_syllables: 4
