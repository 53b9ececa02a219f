# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
rules:
  - name: unstressed_function_words
    description: Articles and the short prepositions and conjunctions have no stress in a phrase.
    match: {vowel: true, stress: [1, 2], accented: false, word_list: unstressed_words, not: {pos: NOUN VERB}}
    stress: 0
    examples:
      - {text: "pela rua", phones: "p e l ɐ x u ɐ", stress: [0, 0, 1, 0]}
      - {text: "bela rua", phones: "b ɛ l ɐ x u ɐ", stress: [1, 0, 1, 0]}

  - name: verb_after_eu
    description: After "eu" a word that could be a noun is a verb, whatever its tag, and has an open vowel.
    registers: [lexical, careful, normal, casual]
    match: {phone: e o, stress: 1, word_list: nouns_or_verbs, previous_word: {word: eu}}
    becomes: {e: ɛ, o: ɔ}
    examples:
      - {text: "eu olho", phones: "e w ɔ ʎ u"}
      - {text: "meu olho", phones: "m e w o ʎ u"}

  - name: short_forms
    description: In quick speech "para" and the forms of "estar" lose a syllable.
    registers: [casual]
    locales: [pt-BR]
    forms: {para: pɾa, está: tˈa, estou: tˈo, estão: tˈɐ̃w, estava: tˈavɐ, estavam: tˈavɐ̃w}
    examples:
      - {text: "está bom", phones: "t a b õ"}
      - {text: "esta vez", phones: "ɛ s t ɐ v e s"}

  - name: initial_raising
    description: In quick speech the unstressed e of es-, des- and en- is i.
    registers: [casual]
    locales: [pt-BR]
    match: {phone: e ẽ, stress: 0, spelling: "^(e[sxmn][^aeiouáéíóú]|des)"}
    not_preceded_by: {same_word: true, not: {word_initial: true, phone: d}}
    becomes: {e: i, ẽ: ĩ}
    examples:
      - {text: "escrever", phones: "i s k ɾ e v e ɾ"}
      - {text: "este", phones: "e s t i"}

  - name: epenthesis
    description: An i parts a stop from a nasal, a voiced stop or a voiced fricative.
    locales: [pt-BR]
    match: {phone: p b t d k ɡ f, word_final: false}
    followed_by: {manner: [stop, affricate, fricative, nasal], voiced: true}
    becomes: "$ i"
    examples:
      - {text: "pneu", phones: "p i n e w"}
      - {text: "advogado", phones: "a d i v o ɡ a d u"}
      - {text: "pacto", phones: "p a k t u"}

  - name: epenthesis_after_voiced_stops
    description: After b, d or ɡ it also comes before a voiceless sound.
    locales: [pt-BR]
    match: {phone: b d ɡ, word_final: false}
    followed_by: {voiced: false}
    becomes: "$ i"
    examples:
      - {text: "obter", phones: "o b i t e ɾ"}
      - {text: "obra", phones: "ɔ b ɾ ɐ"}

  - name: final_epenthesis
    description: No word ends in a stop, or in a fricative other than s.
    locales: [pt-BR]
    match: {phone: p b t d k ɡ tʃ dʒ f v ʃ ʒ m n, word_final: true}
    becomes: "$ i"
    examples:
      - {text: "sob", phones: "s o b i"}
      - {text: "sol", phones: "s ɔ w"}

  - name: palatalisation
    description: t and d are affricates before i.
    registers: [lexical, careful, normal, casual]
    locales: [pt-BR]
    match: {phone: t d}
    followed_by: {phone: i ĩ j, same_word: true}
    becomes: {t: tʃ, d: dʒ}
    examples:
      - {text: "dente", phones: "d ẽ tʃ i"}
      - {text: "dia", phones: "dʒ i ɐ"}
      - {text: "tudo", phones: "t u d u"}

  - name: monophthongs
    description: In quick speech ou is o.
    registers: [casual]
    locales: [pt-BR]
    match: {phone: w, spelling: ou}
    preceded_by: {phone: o, same_word: true}
    becomes: ""
    examples:
      - {text: "pouco", phones: "p o k u"}
      - {text: "bolso", phones: "b o w s u"}

  - name: glide_loss
    description: In quick speech ei and ai lose their glide before ʃ and ʒ, and ei before ɾ.
    registers: [casual]
    locales: [pt-BR]
    match: {phone: j, spelling: "ei[rxj]|aix"}
    preceded_by: {phone: e a}
    followed_by: {phone: ɾ ʃ ʒ, same_word: true}
    becomes: ""
    examples:
      - {text: "peixe", phones: "p e ʃ i"}
      - {text: "peito", phones: "p e j t u"}

  - name: glide_before_s
    description: In quick speech a stressed vowel glides into a word's last s.
    registers: [casual]
    locales: [pt-BR]
    match: {phone: a e ɛ ɔ o u, stress: 1}
    followed_by: {phone: s, word_final: true, same_word: true}
    becomes: "$ j"
    examples:
      - {text: "três", phones: "t ɾ e j s"}
      - {text: "casas", phones: "k a z ɐ s"}

  - name: infinitive_r_loss
    description: In quick speech an infinitive loses its r.
    registers: [casual]
    locales: [pt-BR]
    match: {phone: ɾ, word_final: true, spelling: "..[aei]r$", not: {pos: NOUN ADJ PROPN}}
    preceded_by: {stress: 1}
    becomes: ""
    examples:
      - {text: "vou falar", phones: "v o w f a l a"}
      - {text: "amor", phones: "a m o ɾ"}

  - name: sibilant_merger
    description: A word's last sibilant is lost in one that follows.
    registers: [normal, casual]
    match: {phone: s ʃ, word_final: true, boundary: 0}
    followed_by: {any: [{same_phone: true}, {phone: ʃ ʒ}]}
    becomes: ""
    examples:
      - {text: "duas salas", phones: "d u ɐ s a l ɐ s"}
      - {text: "duas facas", phones: "d u ɐ s f a k ɐ s"}
      - {text: "duas chaves", phones: "d u ɐ ʃ a v ɨ ʃ", lang: pt-PT}

  - name: sibilant_before_vowel
    description: A word's last sibilant is z before a vowel, whose syllable it starts.
    match: {phone: s ʃ, word_final: true, spelling: "[sz]$|^e?x$"}
    followed_by: {vowel: true}
    becomes: z
    examples:
      - {text: "os olhos", phones: "u z ɔ ʎ u s"}
      - {text: "os olhos", phones: "u z ɔ ʎ u ʃ", lang: pt-PT}
      - {text: "os pés", phones: "u s p ɛ s"}

  - name: sibilant_voicing
    description: It is voiced before a voiced consonant.
    match: {phone: s ʃ, word_final: true, spelling: "[sz]$|^e?x$"}
    followed_by: {vowel: false, voiced: true}
    becomes: {s: z, ʃ: ʒ}
    examples:
      - {text: "as mãos", phones: "a z m ɐ̃ w s"}
      - {text: "diz-me", phones: "d i ʒ m ɨ", lang: pt-PT}
      - {text: "as casas", phones: "a s k a z ɐ s"}

  - name: schwa_elision
    description: A word's last ɨ is lost before a vowel.
    registers: [normal, casual]
    locales: [pt-PT]
    match: {phone: ɨ, word_final: true, word_syllables: [2, 3, 4, 5, 6, 7], boundary: 0}
    followed_by: {vowel: true}
    becomes: ""
    examples:
      - {text: "disse isso", phones: "d i s i s u"}
      - {text: "disse tudo", phones: "d i s ɨ t u d u"}

  - name: schwa_gliding
    description: In a word of one syllable it becomes j.
    locales: [pt-PT]
    match: {phone: ɨ, word_final: true, word_syllables: 1}
    followed_by: {vowel: true, not: {phone: i ĩ}}
    becomes: j
    examples:
      - {text: "de água", phones: "d j a ɡ w ɐ"}
      - {text: "de vinho", phones: "d ɨ v i ɲ u"}

  - name: initial_schwa_deletion
    description: The ɨ of es- is lost.
    registers: [normal, casual]
    locales: [pt-PT]
    match: {phone: ɨ, word_initial: true}
    preceded_by: {vowel: true}
    followed_by: {phone: ʃ ʒ}
    becomes: ""
    examples:
      - {text: "uma escola", phones: "u m ɐ ʃ k ɔ l ɐ"}
      - {text: "ver estrelas", phones: "v e ɾ ɨ ʃ t ɾ e l ɐ ʃ"}

  - name: schwa_deletion
    description: In quick speech any other ɨ is lost, unless it is its word's only vowel.
    registers: [casual]
    locales: [pt-PT]
    match: {phone: ɨ, not: {word_syllables: 1}}
    becomes: ""
    examples:
      - {text: "telefone", phones: "t l f ɔ n"}
      - {text: "de lá", phones: "d ɨ l a"}

  - name: crasis
    description: Where two unstressed ɐ meet, the second opens, and the next rule drops the first.
    registers: [normal, casual]
    locales: [pt-PT]
    match: {phone: ɐ, word_initial: true, word_final: false, stress: 0}
    preceded_by: {phone: ɐ, stress: 0, word_initial: false, boundary: 0}
    becomes: a
    examples:
      - {text: "casa azul", phones: "k a z ɐ a z u l"}
      - {text: "céu azul", phones: "s ɛ w ɐ z u l"}

  - name: merger_of_a
    description: A word's last unstressed a is lost in an unstressed a after it.
    registers: [normal, casual]
    match: {phone: ɐ, word_final: true, word_initial: false, stress: 0, boundary: 0, not: {word_syllables: 1}}
    followed_by: {phone: a ɐ̃, stress: 0, word_final: false}
    becomes: ""
    examples:
      - {text: "casa azul", phones: "k a z a z u w"}
      - {text: "casa azul", phones: "k a z a z u l", lang: pt-PT, after: [crasis]}
      - {text: "casa alta", phones: "k a z ɐ a w t ɐ"}

  - name: elision_of_a
    description: In quick speech it is lost before any unstressed vowel.
    registers: [casual]
    match: {phone: ɐ, word_final: true, stress: 0, boundary: 0, not: {word_syllables: 1}}
    followed_by: {vowel: true, stress: 0, word_final: false}
    becomes: ""
    examples:
      - {text: "camisa usada", phones: "k a m i z u z a d ɐ"}
      - {text: "cada hora", phones: "k a d ɐ ɔ ɾ ɐ"}

  - name: merger_of_i
    description: The last i of "vinte" is lost in the "e" of a number.
    registers: [normal, casual]
    locales: [pt-BR]
    match: {phone: i, word: vinte, word_final: true}
    followed_by: {word: e}
    becomes: ""
    examples:
      - {text: "vinte e um", phones: "v ĩ tʃ i ũ", after: [palatalisation]}
      - {text: "vinte anos", phones: "v ĩ t i ɐ̃ n u s"}

  - name: gliding
    description: A longer word's last i or u, if unstressed, glides into the next vowel.
    registers: [normal, casual]
    match: {phone: i u, word_final: true, stress: 0, boundary: 0, not: {word_syllables: 1}}
    preceded_by: {vowel: false, not: {manner: glide}}
    followed_by: {vowel: true, same_phone: false, not: {word_final: true, stress: 0}}
    becomes: {i: j, u: w}
    examples:
      - {text: "carro azul", phones: "k a x w a z u w"}
      - {text: "peru assado", phones: "p e ɾ u a s a d u"}
