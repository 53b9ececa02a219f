rules+:
  - name: nasal_assimilation_to_velum
    description: An n becomes ŋ before a velar stop, also across words.
    automatic: true
    match: {phone: n}
    followed_by: {phone: k ɡ kʰ}
    becomes: ŋ
    examples:
      - {text: "in casā", phones: "ɪ ŋ k a s aː"}
      - {text: "in terrā", phones: "ɪ n t ɛ r r aː"}

  - name: velar_nasal_of_gn
    description: Inside a word, gn is ŋn.
    match: {phone: ɡ, word_initial: false}
    followed_by: {phone: n, same_word: true}
    becomes: ŋ
    examples:
      - {text: "magna", phones: "m a ŋ n a"}
      - {text: "agmen", phones: "a ɡ m ɛ n"}

  - name: prodelision
    description: After a vowel or m, est loses its own vowel.
    registers: [casual]
    match: {phone: ɛ, word: est}
    preceded_by: {any: [{vowel: true}, {phone: m}]}
    becomes: ""
    examples:
      - {text: "bona est", phones: "b ɔ n a s t"}
      - {text: "bonus est", phones: "b ɔ n ʊ s ɛ s t"}
