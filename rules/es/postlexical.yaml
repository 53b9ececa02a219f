# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
rules:
  - name: unstressed_function_words
    description: Articles, prepositions, conjunctions, clitics and possessives have no stress in a phrase.
    match: {vowel: true, stress: [1, 2], accented: false, word_list: unstressed_words, not: {pos: NOUN VERB}}
    stress: 0
    examples:
      - {text: "para casa", phones: "p a ɾ a k a s a", stress: [0, 0, 1, 0]}
      - {text: "cara dura", phones: "k a ɾ a d u ɾ a", stress: [1, 0, 1, 0]}

  - name: synalepha_of_like_vowels
    description: A word's last vowel, if unstressed, merges with the same unstressed vowel after it.
    registers: [normal, casual]
    match: {vowel: true, word_final: true, word_initial: false, stress: 0, boundary: 0}
    followed_by: {same_phone: true, stress: 0, word_final: false}
    becomes: ""
    examples:
      - {text: "casa azul", phones: "k a s a θ u l"}
      - {text: "casa alta", phones: "k a s a a l t a"}

  - name: synalepha_rising
    description: A word's last i or u, if unstressed, glides into the next vowel.
    match: {phone: i u, word_final: true, stress: 0}
    followed_by: {vowel: true, same_phone: false}
    not_preceded_by: {phone: j w}
    becomes: {i: j, u: w}
    examples:
      - {text: "casi entero", phones: "k a s j e n t e ɾ o"}
      - {text: "comí arroz", phones: "k o m i a r o θ"}

  - name: synalepha_falling
    description: A word's first i or u, if unstressed, glides off the vowel before it.
    registers: [normal, casual]
    match: {phone: i u, word_initial: true, stress: 0}
    preceded_by: {vowel: true, same_phone: false, boundary: 0}
    becomes: {i: j, u: w}
    examples:
      - {text: "la idea", phones: "l a j d e a"}
      - {text: "la isla", phones: "l a i s l a"}

  - name: synalepha_of_mid_vowels
    description: In quick speech a word's last e or o, if unstressed, glides into a more open or a back vowel.
    registers: [casual]
    match: {phone: e o, word_final: true, word_initial: false, stress: 0, boundary: 0}
    followed_by: {phone: a e o, same_phone: false}
    not_preceded_by: {phone: j w}
    becomes: {e: j, o: w}
    examples:
      - {text: "este año", phones: "e s t j a ɲ o"}
      - {text: "esta obra", phones: "e s t a o b ɾ a"}

  - name: nasal_assimilation_to_lips
    description: An n becomes m before a labial, also across words.
    match: {phone: n}
    followed_by: {phone: p b f m}
    not_followed_by: {phone: m, same_word: true}
    becomes: m
    examples:
      - {text: "un beso", phones: "u m b e s o"}
      - {text: "un dedo", phones: "u n d e d o"}

  - name: nasal_assimilation_to_velum
    description: An n becomes ŋ before a velar, also across words.
    automatic: true
    match: {phone: n}
    followed_by: {place: velar}
    becomes: ŋ
    examples:
      - {text: "un gato", phones: "u ŋ ɡ a t o"}
      - {text: "un dato", phones: "u n d a t o"}

  - name: d_elision
    description: In quick speech the ending -ado loses its d.
    registers: [casual]
    match: {phone: d, spelling: "..ados?$"}
    preceded_by: {phone: a, stress: 1}
    followed_by: {phone: o}
    becomes: ""
    examples:
      - {text: "cansado", phones: "k a n s a o"}
      - {text: "cansada", phones: "k a n s a d a"}

  - name: approximants
    description: b and ɡ are stops only after a pause or a nasal, within words and across them.
    automatic: true
    match: {phone: b ɡ}
    preceded_by: {not: {manner: nasal}}
    becomes: {b: β, ɡ: ɣ}
    examples:
      - {text: "la boca", phones: "l a β o k a"}
      - {text: "vengo", phones: "b e n ɡ o"}

  - name: dental_approximant
    description: So is d, which also stays a stop after l.
    automatic: true
    match: {phone: d}
    preceded_by: {not: {manner: [nasal, lateral]}}
    becomes: ð
    examples:
      - {text: "mi dedo", phones: "m i ð e ð o"}
      - {text: "el día", phones: "e l d i a"}
