# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
rules:
  - name: numeral_een
    description: The article "een" is the numeral where no noun can follow it.
    registers: [lexical, careful, normal, casual]
    match: {word: een, vowel: true, any: [{boundary: [2, 3]}, {next_word: {word: van of voor en}}]}
    becomes: eː
    stress: 1
    examples:
      - {text: "een van hen", phones: "eː n v ɑ n ɦ ɛ n"}
      - {text: "een hen", phones: "ə n ɦ ɛ n"}

  - name: weak_het
    description: Inside a phrase, an unaccented "het" is 't.
    registers: [normal, casual]
    match: {word: het, accented: false}
    preceded_by: {}
    forms: {het: ət}
    examples:
      - {text: "in het bos", phones: "ɪ n ə t b ɔ s"}
      - {text: "het bos", phones: "ɦ ɛ t b ɔ s"}

  - name: weak_er
    description: After a consonant, "er" has a schwa.
    registers: [normal, casual]
    match: {word: er, accented: false}
    preceded_by: {vowel: false}
    forms: {er: ər}
    examples:
      - {text: "wie is er ziek", phones: "ʋ i ɪ s ə r z i k"}
      - {text: "er is brood", phones: "ɛ r ɪ s b r oː t"}

  - name: casual_weak_forms
    description: Unaccented pronouns and particles are said as m'n, z'n, 'm, d'r and 's.
    registers: [casual]
    match: {accented: false}
    preceded_by: {}
    forms: {mijn: mən, hem: əm, ik: ək, eens: əs, even: eːfə, naar: nɑr, maar: mɑr}
    examples:
      - {text: "met mijn fiets", phones: "m ɛ t m ə n f i t s"}
      - {text: "mijn fiets", phones: "m ɛi n f i t s"}

  - name: enclitic_hij
    description: After a verb or conjunction that ends in t or s, "hij" is ie.
    registers: [casual]
    match: {word: hij, accented: false}
    preceded_by: {phone: t s}
    forms: {hij: i}
    examples:
      - {text: "dat hij komt", phones: "d ɑ t i k ɔ m t"}
      - {text: "hij komt", phones: "ɦ ɛi k ɔ m t"}

  - name: unaccented_function_words_lose_stress
    description: A one-syllable function word has no stress of its own in a phrase.
    match: {vowel: true, function_word: true, accented: false, word_syllables: 1, stress: [1, 2]}
    stress: 0
    examples:
      - {text: "in de tuin", phones: "ɪ n d ə t œy n", stress: [0, 0, 1]}

  - name: n_deletion
    description: The n of the ending -en goes before a consonant or a pause. Before a vowel it stays as a link.
    registers: [normal, casual]
    match: {phone: n, word_final: true, not: {word_syllables: 1}}
    preceded_by: {phone: ə}
    not_followed_by: {vowel: true}
    becomes: ""
    examples:
      - {text: "zeven dagen", phones: "z eː v ə d aː ɣ ə"}
      - {text: "zeven uur", phones: "z eː v ə n y r"}
      - {text: "een dag", phones: "ə n d ɑ x"}

  - name: glottal_onset
    description: A content word that starts with a stressed vowel has a glottal stop, as has a stressed vowel after a or schwa.
    registers: [careful, normal]
    match: {vowel: true, stress: [1, 2], any: [{word_initial: true, function_word: false, not: {word: is er al}}, {word_initial: false, syllable_initial: true}]}
    preceded_by: {any: [{same_word: false}, {phone: ə aː}]}
    becomes: ʔ $
    examples:
      - {text: "de oude eik", phones: "d ə ʔ ɑu d ə ʔ ɛi k"}
      - {text: "beamen", phones: "b ə ʔ aː m ə n"}
      - {text: "piano", phones: "p i aː n oː"}

  - name: glide_after_front_vowel
    description: Inside a word, j links a front vowel to the next vowel.
    registers: [normal, casual]
    match: {phone: i eː ɛi œy}
    followed_by: {vowel: true, same_word: true}
    becomes: $ j
    examples:
      - {text: "piano", phones: "p i j aː n oː"}
      - {text: "drie uur", phones: "d r i y r"}

  - name: glide_after_rounded_vowel
    description: Inside a word, w links a rounded vowel to the next vowel.
    registers: [normal, casual]
    match: {phone: u y oː ɑu}
    followed_by: {vowel: true, same_word: true}
    becomes: $ w
    examples:
      - {text: "januari", phones: "j ɑ n y w aː r i"}
      - {text: "hoe oud", phones: "ɦ u ɑu t"}

  - name: d_weakening
    description: In a few common words, d between a long vowel and a schwa is a glide.
    registers: [casual]
    match: {phone: d, word_initial: false, word: goede rode dode rijden snijden beneden geleden}
    preceded_by: {vowel: true}
    followed_by: {phone: ə}
    becomes: j
    examples:
      - {text: "goede", phones: "ɣ u j ə"}
      - {text: "woede", phones: "ʋ u d ə"}

  - name: t_deletion_in_diminutives
    description: A t is lost between an obstruent and the ending -je.
    registers: [normal, casual]
    match: {phone: t, spelling: "(?:s|ch|f)tjes?$"}
    preceded_by: {phone: s x f, same_word: true}
    followed_by: {phone: j, same_word: true}
    becomes: ""
    examples:
      - {text: "zachtjes", phones: "z ɑ x j ə s"}
      - {text: "katje", phones: "k ɑ t j ə"}

  - name: t_deletion
    description: A t is lost between an obstruent and a stop or nasal, and at the end of "niet" before a consonant.
    registers: [casual]
    match: {phone: t, syllable_part: coda}
    preceded_by: {any: [{phone: s x f k p}, {word: niet}]}
    followed_by: {manner: [stop, nasal], not: {place: glottal}}
    becomes: ""
    examples:
      - {text: "postbode", phones: "p ɔ s b oː d ə"}
      - {text: "post halen", phones: "p ɔ s t ɦ aː l ə n"}

  - name: progressive_devoicing
    description: A fricative is voiceless after a voiceless obstruent.
    registers: [normal, casual]
    match: {phone: v z ɣ}
    preceded_by: {phone: p t k f s ʃ x}
    becomes: {v: f, z: s, ɣ: x}
    examples:
      - {text: "op zee", phones: "ɔ p s eː"}
      - {text: "aan zee", phones: "aː n z eː"}

  - name: degemination
    description: Two like consonants are said as one.
    registers: [normal, casual]
    match: {vowel: false, not: {word: "'s 't"}}
    followed_by: {same_phone: true}
    becomes: ""
    examples:
      - {text: "acht tenen", phones: "ɑ x t eː n ə n"}
      - {text: "acht benen", phones: "ɑ x t b eː n ə n"}

  - name: regressive_voicing
    description: An obstruent is voiced before b or d.
    registers: [normal, casual]
    match: {phone: p t k f s x}
    followed_by: {phone: b d}
    becomes: {p: b, t: d, k: ɡ, f: v, s: z, x: ɣ}
    examples:
      - {text: "zakdoek", phones: "z ɑ ɡ d u k"}
      - {text: "zakmes", phones: "z ɑ k m ɛ s"}

  - name: degemination_after_voicing
    description: So "op bed" has one b.
    registers: [normal, casual]
    match: {phone: b d, not: {word: "'t"}}
    followed_by: {same_phone: true}
    becomes: ""
    examples:
      - {text: "op bed", after: [regressive_voicing], phones: "ɔ b ɛ t"}
      - {text: "op dek", after: [regressive_voicing], phones: "ɔ b d ɛ k"}

  - name: fricative_voicing_before_clitic
    description: A word's last fricative is voiced between a vowel and the vowel of a function word.
    registers: [casual]
    match: {phone: f s, word_final: true}
    preceded_by: {vowel: true}
    followed_by: {vowel: true, function_word: true}
    becomes: {f: v, s: z}
    examples:
      - {text: "was ik", phones: "ʋ ɑ z ɪ k"}
      - {text: "was jij", phones: "ʋ ɑ s j ɛi"}

  - name: nasal_assimilation_to_lips
    description: An n becomes m before p or b.
    registers: [casual]
    match: {phone: n}
    followed_by: {phone: p b}
    becomes: m
    examples:
      - {text: "in bed", phones: "ɪ m b ɛ t"}
      - {text: "in zee", phones: "ɪ n z eː"}

  - name: nasal_assimilation_to_velum
    description: An n becomes ŋ before a velar.
    registers: [casual]
    match: {phone: n}
    followed_by: {phone: k x ɣ}
    becomes: ŋ
    examples:
      - {text: "een kat", phones: "ə ŋ k ɑ t"}
      - {text: "een dak", phones: "ə n d ɑ k"}

  - name: schwa_insertion
    description: A schwa parts l or r from a labial or velar in the same coda.
    registers: [casual]
    match: {phone: l r, syllable_part: coda}
    followed_by: {phone: p k f x m, same_syllable: true}
    becomes: $ ə
    examples:
      - {text: "melk", phones: "m ɛ l ə k"}
      - {text: "geld", phones: "ɣ ɛ l t"}
