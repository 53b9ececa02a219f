# A pronoun such as μου may lean on the word before it.
breaks:
  - {name: before_preposition, when: {is_function: false, next_pos: ADP}, score: 0.55}
  - {name: before_particle, when: {is_function: false, next_word: [να, θα, δεν]}, score: 0.55}
  - {name: before_conjunction, when: {is_function: false, next_pos: CCONJ}, score: 0.9}
  - {name: before_clause, when: {is_function: false, next_pos: SCONJ}, score: 1.1}
  - {name: inside_a_number, when: {shares_token: true}, score: 0}
