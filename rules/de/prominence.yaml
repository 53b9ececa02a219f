# A word takes the score of the last rule that matches; `when` names features (ttsprosody label --features).
# From 0.5 a word is accented, or a minor break follows it.
accents:
  - {name: function_word, when: {}, score: 0}
  - {name: heavy_function_word, when: {word_length: {min: 2}}, score: 0.3}
  - {name: content_word, when: {is_function: false}, score: 1.0}
  - {name: verb, when: {pos: VERB}, score: 0.7}
  # The main verb after its object or complement leaves the accent to it: "ein BUCH gelesen".
  - {name: verb_after_complement_in_cluster, when: {pos: VERB, previous_pos: [NOUN, PROPN], previous_boundary: 0, next_pos: [AUX, VERB], boundary: 0}, score: 0.4}
  - {name: end_of_verb_cluster, when: {pos: VERB, previous_pos: VERB, previous_boundary: 0}, score: 0.3}
  - name: light_verb
    when: {word: [ist, sind, war, waren, hat, haben, hatte, hatten, habe, wird, werden, wurde, wurden, gibt, gab],
           is_function: false}
    score: 0.35
  - name: modal_particle
    when: {word: [ja, doch, denn, mal, halt, eben, wohl, schon, noch, nur, auch, so, da, dann, etwa, nun, also, aber, wie],
           is_function: false, words_to_phrase_end: {min: 1}}
    score: 0.35
  - {name: question_word, when: {word: [wer, wen, wem, was, wann, wo, wohin, woher, warum, wieso, weshalb, wie], tune: wh}, score: 1.1}
  - {name: given_word, when: {is_given: true}, score: 0.4}

# The higher the score, the sooner a long phrase is split there.
breaks:
  - {name: before_preposition, when: {is_function: false, pos: [NOUN, PROPN, ADV], next_pos: ADP}, score: 0.6}
  - {name: before_attribute, when: {next_word: [von, vom]}, score: 0.3}
  - {name: between_noun_phrases, when: {pos: [NOUN, PROPN], next_pos: [DET, ADV]}, score: 0.55}
  - {name: before_genitive, when: {next_word: [des, der, eines, einer]}, score: 0.3}
  - {name: before_finite_verb, when: {pos: [NOUN, PROPN], next_pos: [AUX, VERB], word_in_phrase: {min: 2}, chunk_in_phrase: {max: 1}, words_to_phrase_end: {min: 4}}, score: 0.8}
  - {name: before_conjunction, when: {next_pos: CCONJ}, score: 0.7}
  - {name: between_paired_words, when: {pos: [NOUN, PROPN, ADJ], next_pos: CCONJ}, score: 0.5}
  - {name: between_clauses, when: {pos: [VERB, AUX], next_pos: CCONJ}, score: 1.1}
  - {name: before_subordinate_clause, when: {is_function: false, next_word: [dass, weil, obwohl, wenn, sondern, nachdem, bevor]}, score: 1.3}

# The high pitch that opens a sentence looks like an accent, so a trained model may give none to a function word.
accents_function_words: false
nuclear_score: 1.6
longest_phrase_syllables: 16
shortest_phrase_syllables: 5
