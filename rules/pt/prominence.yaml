# Brazilian Portuguese accents nearly every stressed word, given or not.
accents+:
  - {name: given_word_keeps_its_accent, when: {is_given: true}, score: 0.7}
  - {name: light_adverb, when: {word: [tão, mais, já, bem], words_to_phrase_end: {min: 1}}, score: 0.45}
  - {name: last_word, when: {words_to_phrase_end: 0}, score: 1.0}
  - name: question_word
    when: {word: [quem, qual, quais, como, onde, aonde, quando, quanto, quanta, quantos, quantas, cadê], tune: wh}
    score: 1.3
  - name: clitic
    when: {word: [o, a, os, as, me, te, se, lhe, lhes, nos, vos, lo, la, los, las, "no", na, nas, de, do, da, dos, das]}
    score: 0

breaks+:
  - {name: before_de, when: {is_function: false, next_word: [de, do, da, dos, das]}, score: 0.3}
  - {name: before_relative, when: {pos: [NOUN, PROPN, ADJ], next_word: [que, quem, onde, cujo, cuja]}, score: 0.9}
  - {name: before_contrast, when: {is_function: false, next_word: [mas, porque, embora, enquanto, quando, pois]}, score: 1.4}
  - {name: before_clitic, when: {next_word: [lo, la, los, las]}, score: 0}

# The high pitch that opens a sentence looks like an accent, so a trained model may give none to a function word.
accents_function_words: false
