accents+:
  # The main verb after its object leaves the accent to it: "een BOEK had gelezen".
  - {name: verb_after_complement_in_cluster, when: {pos: VERB, previous_pos: [NOUN, PROPN], previous_boundary: 0, next_pos: [AUX, VERB], boundary: 0}, score: 0.4}
  - name: light_verb
    when: {word: [is, zijn, ben, bent, was, waren, heb, hebt, heeft, hebben, had, hadden, wordt, worden, werd, werden, ga, gaat, gaan],
           is_function: false}
    score: 0.35
  - name: modal_particle
    when: {word: [toch, maar, eens, even, wel, al, nog, ook, zo, dan, nou, nu, dus, er, daar, weer, soms, pas, net],
           is_function: false, words_to_phrase_end: {min: 1}}
    score: 0.35
  - {name: question_word, when: {word: [wie, wat, waar, wanneer, waarom, hoe, hoeveel, hoezo, welk, welke], tune: wh}, score: 1.1}
  - {name: repeated_word, when: {is_given: true}, score: 0.4}
  - {name: stress_marks, when: {word: [één, vóór, wél, níét, níet, óók, dé, hét, dát, dít, héél, écht, zó, nú, té, én, óf]}, score: 1.3}

breaks+:
  - {name: before_attribute, when: {next_word: [van]}, score: 0.3}
  - {name: before_infinitive, when: {next_word: [te]}, score: 0}
  - {name: before_final_verbs, when: {next_pos: [AUX, VERB], words_to_phrase_end: {max: 3}}, score: 0.1}
  - {name: before_final_particle, when: {next_pos: ADP, words_to_phrase_end: {max: 1}}, score: 0}
  - {name: between_paired_words, when: {pos: [NOUN, PROPN, ADJ], next_pos: CCONJ}, score: 0.5}
  - {name: between_clauses, when: {pos: [VERB, AUX], next_pos: CCONJ}, score: 1.1}
  - {name: before_infinitive_clause, when: {is_function: false, next_word: [om], words_to_phrase_end: {min: 4}}, score: 0.9}
  - {name: before_relative_clause, when: {pos: [NOUN, PROPN], next_word: [die, dat, waar, waarin, waarop, waarmee, waarbij]}, score: 0.9}
  - {name: before_subordinate_clause, when: {is_function: false, next_word: [omdat, hoewel, terwijl, nadat, voordat, zodat, doordat, want]}, score: 1.3}

# The high pitch that opens a sentence looks like an accent, so a trained model may give none to a function word.
accents_function_words: false
longest_phrase_syllables: 17
