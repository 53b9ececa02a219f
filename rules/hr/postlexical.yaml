# Rules run in this order, after the default one. Croatian has no final devoicing.
rules+:
  - name: devoicing_between_words
    description: A preposition's last obstruent is voiceless before a voiceless one.
    registers: [normal, casual]
    match: {word_final: true, pos: ADP}
    followed_by: {voiced: false}
    becomes: {b: p, d: t, ɡ: k, z: s, ʒ: ʃ}
    examples:
      - {text: "iz kuće", phones: "i s k u tɕ e"}
      - {text: "iz vode", phones: "i z ʋ o d e"}

  - name: voicing_between_words
    description: A word's last obstruent is voiced before a voiced one.
    registers: [normal, casual]
    match: {word_final: true, boundary: 0}
    followed_by: {voiced: true, manner: stop affricate fricative}
    becomes: {p: b, t: d, k: ɡ, s: z, ʃ: ʒ, tʃ: dʒ, tɕ: dʑ}
    examples:
      - {text: "s bratom", phones: "z b r a t o m"}
      - {text: "s vodom", phones: "s ʋ o d o m"}

  - name: negated_verb
    description: The stress of a verb of one syllable moves to "ne".
    match: {vowel: true, word: ne, next_word: {word_syllables: 1, function_word: false}}
    stress: 1
    examples:
      - {text: "ne znam", phones: "n e z n a m", stress: [1, 1]}
