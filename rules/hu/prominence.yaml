# Most other function words lean on the word before them.
breaks:
  - {name: before_article, when: {is_function: false, next_word: [a, az, egy]}, score: 0.55}
  - {name: before_conjunction, when: {is_function: false, next_pos: CCONJ}, score: 0.9}
  - {name: before_clause, when: {is_function: false, next_pos: SCONJ}, score: 1.1}
  - {name: inside_a_number, when: {shares_token: true}, score: 0}
