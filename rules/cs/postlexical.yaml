# Rules run in this order, after the default one.
rules+:
  - name: forms_of_to_be
    description: The auxiliary "být" loses its j.
    registers: [normal, casual]
    match: {phone: j, word_initial: true, word: jsem jsi jsme jste jsou, phrase_initial: false}
    becomes: ""
    examples:
      - {text: "byl jsem", phones: "b ɪ l s ɛ m"}
      - {text: "nejsem", phones: "n ɛ j s ɛ m"}

  - name: stress_on_the_preposition
    description: An accented preposition of one syllable has taken the stress of the next word.
    match: {syllabic: true, stress: 1, accented: false, previous_word: {pos: ADP, accented: true, word_syllables: 1}}
    stress: 0
    examples:
      - {text: "do Prahy", phones: "d o p r a ɦ ɪ", stress: [1, 0, 0]}

  - name: glottal_onset
    description: A glottal stop parts a word's first vowel from a preposition or another vowel.
    match: {vowel: true, word_initial: true}
    preceded_by: {any: [{pos: ADP}, {vowel: true}]}
    becomes: ʔ $
    examples:
      - {text: "na okně", phones: "n a ʔ o k ɲ ɛ"}
      - {text: "okno", phones: "o k n o"}

  - name: voiced_preposition
    description: A preposition keeps its voiced end before a sonorant or v.
    match: {phone: t s, word_final: true, word: od nad pod před bez přes}
    followed_by: {voiced: true, vowel: false}
    becomes: {t: d, s: z}
    examples:
      - {text: "pod mostem", phones: "p o d m o s t ɛ m"}
      - {text: "pod stolem", phones: "p o t s t o l ɛ m"}

  - name: voiceless_preposition
    description: The prepositions v and z are voiceless before a voiceless consonant.
    match: {phone: v z, word: v z, letter: false}
    followed_by: {voiced: false}
    becomes: {v: f, z: s}
    examples:
      - {text: "v Praze", phones: "f p r a z ɛ"}
      - {text: "v lese", phones: "v l ɛ s ɛ"}

  - name: voicing_in_a_word
    description: An obstruent is voiced before a voiced one, but not before v or ř.
    registers: [lexical, careful, normal, casual]
    match: {voiced: false}
    followed_by: {phone: &voicing b d ɟ ɡ dz dʒ z ʒ ɦ, same_word: true}
    becomes: &voiced {p: b, t: d, c: ɟ, k: ɡ, ts: dz, tʃ: dʒ, f: v, s: z, ʃ: ʒ}
    examples:
      - {text: "kdo", phones: "ɡ d o"}
      - {text: "tvar", phones: "t v a r"}

  - name: voicing_between_words
    description: So is a word's last obstruent.
    registers: [normal, casual]
    match: {voiced: false, word_final: true, boundary: 0}
    followed_by: {phone: *voicing}
    becomes: *voiced
    examples:
      - {text: "k domu", phones: "ɡ d o m u"}
      - {text: "k vodě", phones: "k v o ɟ ɛ"}
