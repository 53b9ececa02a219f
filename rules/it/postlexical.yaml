# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
rules:
  - name: unstressed_function_words
    description: Articles, prepositions, conjunctions and clitics have no stress in a phrase.
    match: {vowel: true, stress: [1, 2], accented: false, word_list: unstressed_words}
    stress: 0
    examples:
      - {text: "della casa", phones: "d e l l a k a z a", stress: [0, 0, 1, 0]}
      - {text: "bella casa", phones: "b ɛ l l a k a z a", stress: [1, 0, 1, 0]}

  - name: raddoppiamento
    description: A word that ends in a stressed vowel, and a few others, lengthen the consonant that starts the next.
    match: {word_initial: true, manner: [stop, affricate, fricative, nasal, lateral, trill], not: {phone: z}}
    preceded_by: {vowel: true, boundary: 0, any: [{spelling: "[àèéìíòóùú]$"}, {word_list: doubling_words}, {letter: true, stress: 1}]}
    followed_by: {same_word: true, any: [{vowel: true}, {phone: j w l r}]}
    becomes: $ $
    examples:
      - {text: "a casa", phones: "a k k a z a"}
      - {text: "caffè freddo", phones: "k a f f ɛ f f r e d d o"}
      - {text: "la casa", phones: "l a k a z a"}
      - {text: "è stanco", phones: "ɛ s t a n k o"}

  - name: inherently_long_consonants
    description: ts, dz, ʃ, ɲ and ʎ are long after a vowel, also at the start of a word.
    match: {phone: ts dz ʃ ɲ ʎ, word_initial: true}
    preceded_by: {vowel: true, boundary: 0}
    followed_by: {same_word: true, any: [{vowel: true}, {phone: j w}]}
    becomes: $ $
    examples:
      - {text: "la scena", phones: "l a ʃ ʃ ɛ n a"}
      - {text: "in scena", phones: "i n ʃ ɛ n a"}

  - name: synalepha_of_like_vowels
    description: A word's last vowel, if unstressed, merges with the same unstressed vowel after it.
    registers: [casual]
    match: {vowel: true, word_final: true, word_initial: false, stress: 0, boundary: 0}
    followed_by: {same_phone: true, stress: 0, word_final: false}
    becomes: ""
    examples:
      - {text: "casa antica", phones: "k a z a n t i k a"}
      - {text: "casa alta", phones: "k a z a a l t a"}

  - name: silent_i
    description: The i of ci and gli only softens the consonant before a vowel.
    registers: [normal, casual]
    match: {phone: i, word_final: true, stress: 0, word_list: palatal_words}
    followed_by: {vowel: true}
    becomes: ""
    examples:
      - {text: "gli anni", phones: "ʎ a n n i", after: [unstressed_function_words]}
      - {text: "gli studi", phones: "ʎ i s t u d i"}

  - name: synalepha_rising
    description: A word's last i, if unstressed, glides into the next vowel.
    registers: [normal, casual]
    match: {phone: i, word_final: true, stress: 0, boundary: 0}
    preceded_by: {vowel: false, same_word: true, not: {phone: j w ʃ ʒ ɲ ʎ tʃ dʒ}}
    followed_by: {vowel: true, same_phone: false, word_final: false}
    becomes: j
    examples:
      - {text: "venti anni", phones: "v e n t j a n n i"}
      - {text: "finì ora", phones: "f i n i o r a"}

  - name: synalepha_falling
    description: A word's first i or u, if unstressed, glides off the vowel before it.
    registers: [casual]
    match: {phone: i u, word_initial: true, word_final: false, stress: 0}
    preceded_by: {vowel: true, same_phone: false, boundary: 0}
    becomes: {i: j, u: w}
    examples:
      - {text: "bella idea", phones: "b ɛ l l a j d ɛ a"}
      - {text: "bella isola", phones: "b ɛ l l a i z o l a"}

  - name: nasal_assimilation_to_lips
    description: An n becomes m before p, b and m, also across words.
    registers: [normal, casual]
    match: {phone: n}
    followed_by: {phone: p b m}
    becomes: m
    examples:
      - {text: "un bacio", phones: "u m b a tʃ o"}
      - {text: "un dito", phones: "u n d i t o"}

  - name: nasal_assimilation_to_teeth
    description: An n becomes ɱ before f and v, also across words.
    automatic: true
    match: {phone: n}
    followed_by: {phone: f v}
    becomes: ɱ
    examples:
      - {text: "un fiore", phones: "u ɱ f j o r e"}
      - {text: "un sasso", phones: "u n s a s s o"}

  - name: nasal_assimilation_to_velum
    description: An n becomes ŋ before k and ɡ, also across words.
    automatic: true
    match: {phone: n}
    followed_by: {phone: k ɡ}
    becomes: ŋ
    examples:
      - {text: "un gatto", phones: "u ŋ ɡ a t t o"}
      - {text: "un gesto", phones: "u n dʒ ɛ s t o"}
