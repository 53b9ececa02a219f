# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
# A liaison consonant is added to the first word; syllabification then carries it over to the second.
rules:
  - name: numeral_before_its_noun
    description: Six, dix and huit lose their consonant before the consonant of what they count.
    match: {word: six dix huit, phone: s t, word_final: true}
    followed_by:
      any: [{pos: NOUN ADJ}, {word: cent cents mille millions milliards sept}]
      not: &open_to_liaison
        manner: [vowel, glide]
        spelling: "^[aàâæeéèêiîïoôœuùyh]"
        not: {prefix_list: no_liaison_before}
    becomes: ""
    examples:
      - {text: "six chats", phones: "s i ʃ a"}
      - {text: "il en a six", phones: "i l ɑ̃ a s i s"}

  - name: numeral_voicing
    description: Six and dix link with z.
    match: {word: six dix, phone: s, word_final: true}
    followed_by: {any: [{<<: *open_to_liaison, pos: NOUN ADJ}, {word: huit huitième neuf neuvième, previous_word: {hyphen: true}}]}
    becomes: z
    examples:
      - {text: "dix ans", phones: "d i z ɑ̃"}
      - {text: "dix ou douze", phones: "d i s u d u z"}

  - name: neuf_voicing
    description: Neuf links with v, but only to "ans" and "heures".
    match: {word: neuf, phone: f}
    followed_by: {word: ans heures}
    becomes: v
    examples:
      - {text: "neuf heures", phones: "n œ v œ ʁ"}
      - {text: "neuf amis", phones: "n œ f a m i"}

  - name: twenties
    description: Vingt sounds its t from 21 to 29, but not in the eighties and nineties.
    match: {word: vingt, word_final: true, vowel: true, not: {previous_word: {word: quatre}}}
    followed_by: {word: et deux trois quatre cinq six sept huit neuf deuxième troisième quatrième cinquième sixième septième huitième neuvième}
    becomes: $ t
    examples:
      - {text: "vingt-deux", phones: "v ɛ̃ t d ø"}
      - {text: "quatre-vingt-deux", phones: "k a t ʁ v ɛ̃ d ø"}

  - name: oral_vowel_in_liaison
    description: Most adjectives in a nasal vowel link as their feminine does.
    match: {word_final: true, nasalised: true, word_list: denasalising_adjectives}
    followed_by: {<<: *open_to_liaison, pos: NOUN}
    becomes: {ɔ̃: ɔ n, ɛ̃: ɛ n}
    examples:
      - {text: "un bon ami", phones: "œ̃ b ɔ n a m i"}
      - {text: "un bon repas", phones: "œ̃ b ɔ̃ ʁ ə p a"}

  - name: liaison_in_z
    description: Determiners, clitics, short prepositions and adverbs, and adjectives before their noun must link.
    match:
      word_final: true
      spelling: "[sxz]$"
      not: {phone: s z}
      any:
        - {word_list: always_link, not: &after_its_verb {previous_word: {hyphen: true, pos: VERB AUX}, hyphen: false}}
        - {word_list: link_to_noun, next_word: {pos: NOUN ADJ}}
        - {pos: ADJ DET, next_word: {pos: NOUN}}
        - {hyphen: true, next_word: {word: en y}}
    followed_by: &linked {<<: *open_to_liaison, any: [{not: {pos: CCONJ}}]}
    becomes: $ z
    examples:
      - {text: "les amis", phones: "l e z a m i"}
      - {text: "les héros", phones: "l e e ʁ o"}

  - name: liaison_in_t
    description: So must a verb before its inverted subject. A written d links as t.
    match:
      word_final: true
      spelling: "[td]$"
      any:
        - {word_list: always_link}
        - {word_list: link_to_noun, next_word: {pos: NOUN ADJ}, not: {phone: t}}
        - {hyphen: true, next_word: {word: il ils elle elles on}, not: {word: t}}
    followed_by: *linked
    becomes: $ t
    examples:
      - {text: "un grand arbre", phones: "œ̃ ɡ ʁ ɑ̃ t a ʁ b ʁ"}
      - {text: "un chat et un chien", phones: "œ̃ ʃ a e œ̃ ʃ j ɛ̃"}

  - name: liaison_in_n
    description: These words link with n and keep their nasal vowel.
    match:
      word_final: true
      nasalised: true
      any:
        - {word: on en mon ton son, not: *after_its_verb, any: [{not: {pos: NOUN}}]}
        - {word: un aucun, next_word: {pos: NOUN ADJ PROPN X}}
        - {word: bien rien, next_word: {any: [{pos: ADJ VERB AUX}, {word: à}]}, not: {pos: NOUN}}
    followed_by: *linked
    becomes: $ n
    examples:
      - {text: "mon ami", phones: "m ɔ̃ n a m i"}
      - {text: "une maison immense", phones: "y n m ɛ z ɔ̃ i m ɑ̃ s"}

  - name: liaison_in_r
    description: Premier, dernier and léger link to their noun.
    match: {word: premier dernier léger, word_final: true, phone: e}
    followed_by: {<<: *open_to_liaison, pos: NOUN}
    becomes: ɛ ʁ
    examples:
      - {text: "le premier étage", phones: "l ə p ʁ ə m j ɛ ʁ e t a ʒ"}
      - {text: "le premier jour", phones: "l ə p ʁ ə m j e ʒ u ʁ"}

  - name: word_stress_is_lost
    description: Whatever a transcription marks, a French word has no stress of its own.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {vowel: true, stress: [1, 2]}
    stress: 0
    examples:
      - {text: "chocolat", phones: "ʃ ɔ k ɔ l a", stress: [0, 0, 0]}

  - name: group_final_accent
    description: The last full vowel of an accentual group is stressed.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {vowel: true, accented: true, last_full_vowel: true}
    stress: 1
    examples:
      - {text: "le petit chat", phones: "l ə p ə t i ʃ a", stress: [0, 0, 0, 1]}
