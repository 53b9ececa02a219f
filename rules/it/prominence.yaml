# A word takes the score of the last rule that matches; `when` names features (ttsprosody label --features).
# From 0.5 a word is accented, or a minor break follows it. Italian accents nearly every content word, given or not.
accents:
  - {name: function_word, when: {}, score: 0}
  - {name: long_auxiliary, when: {pos: AUX, word_length: {min: 2}}, score: 0.4}
  - {name: content_word, when: {is_function: false}, score: 1.0}
  - {name: verb, when: {pos: VERB}, score: 0.85}
  - {name: given_word, when: {is_given: true}, score: 0.7}
  - name: light_word
    when: {word: [più, già, ben, così, bel, gran, buon, san, signor, po, "po'", far, fa, può, qualche, ogni], words_to_phrase_end: {min: 1}}
    score: 0.45
  - {name: negation, when: {word: non}, score: 0.2}
  - {name: last_word, when: {words_to_phrase_end: 0}, score: 1.0}
  - name: question_word
    when:
      word: [chi, che, cosa, come, dove, quando, perché, quale, quali, qual, quanto, quanta, quanti, quante, "cos'è", "com'è", "dov'è"]
      tune: wh
      word_in_phrase: {max: 1}
    score: 1.3

# The higher the score, the sooner a long phrase is split there.
breaks:
  - {name: before_preposition, when: {is_function: false, next_pos: ADP}, score: 0.6}
  - {name: before_di, when: {next_word: [di, del, dello, della, dei, degli, delle]}, score: 0.3}
  - {name: after_verb, when: {pos: VERB}, score: 0.1}
  - {name: after_subject, when: {pos: [NOUN, PROPN, ADJ], next_pos: [AUX, VERB, PRON], word_in_phrase: {min: 2}}, score: 0.8}
  - {name: before_conjunction, when: {is_function: false, next_pos: CCONJ, shares_token: false}, score: 0.9}
  - {name: before_clause, when: {pos: [NOUN, PROPN, ADJ], next_pos: SCONJ}, score: 1.0}
  - {name: before_relative, when: {pos: [NOUN, PROPN, ADJ], next_word: [che, dove]}, score: 0.9}
  - {name: before_contrast, when: {is_function: false, next_word: [ma, perché, poiché, mentre, sebbene, benché, bensì, quando]}, score: 1.4}
  - {name: inside_a_number, when: {shares_token: true}, score: 0}

# The high pitch that opens a sentence looks like an accent, so a trained model may give none to a function word.
accents_function_words: false
longest_phrase_syllables: 21
