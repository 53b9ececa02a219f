# Postpositions and clitics lean on the word before them, so a break comes after them.
breaks:
  - {name: after_postposition, when: {word: [için, gibi, göre, diye, ise, ki, de, da]}, score: 0.7}
  - {name: before_conjunction, when: {is_function: false, next_pos: CCONJ}, score: 0.9}
  - {name: before_clause, when: {is_function: false, next_pos: SCONJ}, score: 1.1}
  - {name: inside_a_number, when: {shares_token: true}, score: 0}
