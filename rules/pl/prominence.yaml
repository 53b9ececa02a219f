# A word takes the score of the last rule that matches; `when` names features (ttsprosody label --features).
accents+:
  - name: light_word
    when: {word: [jest, są, był, była, było, były, byli, być, będzie, ma, mam, już, też, tu, tam, tak, więc, aż], words_to_phrase_end: {min: 1}}
    score: 0.35
  - {name: question_word, when: {word: [kto, co, kogo, komu, czego, kim, czym, gdzie, kiedy, jak, dlaczego, czemu, skąd, dokąd, ile, ilu,
                                        jaki, jaka, jakie, który, która, które], tune: wh, word_in_phrase: {max: 1}}, score: 1.2}
  - {name: negation_of_a_short_verb, when: {word: nie, next_word: [ma, mam, masz, wiem, wiesz, wie, chcę, chcesz, chce, jest, są, był, znam, znasz, da, mógł, miał, chciał]}, score: 1.0}

breaks+:
  - {name: before_clitic, when: {next_word: [się, mi, ci, mu, go, cię, by]}, score: 0}
  - {name: after_proclitic, when: {word: [w, z, nie]}, score: 0}
accents_function_words: false
