# Rules run in this order, after the default one.
rules+:
  - name: voicing_between_words
    description: A word's last obstruent is voiced before a voiced one.
    registers: [normal, casual]
    match: {word_final: true, boundary: 0}
    followed_by: {voiced: true, manner: stop affricate fricative}
    becomes: {p: b, t: d, k: ɡ, s: z, ʃ: ʒ}
    examples:
      - {text: "iš darbo", phones: "ɪ ʒ d a r b oː"}
      - {text: "iš lauko", phones: "ɪ ʃ l a w k oː"}
