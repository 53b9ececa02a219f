rules+:
  - name: nasal_assimilation_to_velum
    description: An n becomes ŋ before k and ɡ, also across words.
    automatic: true
    match: {phone: n}
    followed_by: {phone: k ɡ kʲ ɡʲ}
    becomes: ŋ
    examples:
      - {text: "un cal", phones: "u ŋ k a l"}
      - {text: "un cer", phones: "u n tʃ e r"}

  - name: silent_article
    description: In quick speech the article -ul loses its l.
    registers: [casual]
    match: {phone: l, word_final: true, spelling: "..ul$"}
    preceded_by: {phone: u, stress: 0}
    becomes: ""
    examples:
      - {text: "omul", phones: "o m u"}
      - {text: "destul", phones: "d e s t u l"}
