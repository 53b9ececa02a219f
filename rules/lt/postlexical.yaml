# Rules run in this order, after the default one.
rules+:
  - name: voicing_between_words
    description: A word's last obstruent is voiced before a voiced one.
    registers: [normal, casual]
    match: {word_final: true, boundary: 0}
    followed_by: {voiced: true, manner: stop affricate fricative}
    becomes: {p: b, t: d, k: ɡ, s: z, ʃ: ʒ}
    examples:
      - {text: "iš darbo", phones: "ɪ ʒ d aː r b oː"}
      - {text: "iš lauko", phones: "ɪ ʃ l a w k oː"}

  - name: close_short_vowels
    description: Short i and u are kept close, as in clear speech. The voices' lax ones sound almost like ė and o.
    match: {phone: ɪ ʊ}
    becomes: {ɪ: i, ʊ: u}
    examples:
      - {text: "turi", phones: "t u rʲ i"}
      - {text: "tėtė", phones: "tʲ eː tʲ eː"}
