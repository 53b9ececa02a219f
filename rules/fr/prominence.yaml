# A word takes the score of the last rule that matches; `when` names features (ttsprosody label --features).
# From 0.5 a word is accented, or a minor break follows it. An accent ends an accentual group: a content word with
# the function words and short modifiers before it (Jun and Fougeron 2002).
accents:
  - {name: function_word, when: {}, score: 0}
  - {name: content_word, when: {is_function: false}, score: 1.0}
  - {name: verb, when: {pos: VERB}, score: 0.8}
  - {name: before_its_noun, when: {pos: [ADJ, NUM, DET], next_pos: [NOUN, ADJ, NUM], word_length: {max: 2}}, score: 0.3}
  - {name: before_its_adjective, when: {pos: ADV, next_pos: [ADJ, ADV, VERB], word_length: 1}, score: 0.3}
  - {name: before_negation, when: {pos: VERB, next_word: [pas, plus, rien, jamais]}, score: 0.3}
  - name: before_its_pronoun
    when: {next_word: [le, la, les, moi, toi, lui, nous, vous, leur, en, y, tu, il, ils, elle, elles, on], words_to_phrase_end: 1}
    score: 0.3
  - {name: stressed_pronoun, when: {word: [lui, elle, elles, nous, vous], previous_pos: ADP, next_pos: [ADP, DET, CCONJ, SCONJ]}, score: 0.7}
  - {name: before_its_article, when: {word: [tout, tous, toute, toutes], next_pos: DET}, score: 0.2}
  - {name: clitic, when: {word: [ne, "n'y", "n'en", y, de, du, le, la, les, en, à, sur, que, parce, tu, il, ils, on]}, score: 0}
  - {name: inside_a_number, when: {shares_token: true}, score: 0.3}
  - {name: question_word, when: {word: [pourquoi, comment, combien, où, quand, qui], tune: wh, word_in_phrase: 0}, score: 1.2}
  - {name: last_word, when: {words_to_phrase_end: 0}, score: 1.0}
  - {name: mute_pronoun, when: {word: [je, ce, t]}, score: 0}

# The higher the score, the sooner a long phrase is split there.
breaks:
  - {name: before_preposition, when: {pos: [NOUN, PROPN, ADJ], next_pos: ADP}, score: 0.6}
  - {name: before_de, when: {next_word: [de, du, des, "d'un", "d'une"]}, score: 0.3}
  - {name: after_subject, when: {pos: [NOUN, PROPN, ADJ], next_pos: [AUX, VERB, PRON], word_in_phrase: {min: 2}}, score: 0.8}
  - {name: before_conjunction, when: {is_function: false, next_pos: CCONJ}, score: 0.9}
  - {name: before_clause, when: {pos: [NOUN, PROPN, ADJ], next_pos: SCONJ}, score: 1.0}
  - {name: before_relative, when: {pos: [NOUN, PROPN, ADJ], next_word: [qui, que, dont, où]}, score: 0.9}
  - {name: before_contrast, when: {is_function: false, next_word: [mais, car, parce, tandis, lorsque, puisque]}, score: 1.4}
  - {name: inside_a_number, when: {shares_token: true}, score: 0}

# The high pitch that opens a sentence looks like an accent, so a trained model may give none to a function word.
accents_function_words: false
nuclear_score: 1.6
longest_phrase_syllables: 15
shortest_phrase_syllables: 4
