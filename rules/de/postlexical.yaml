# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
# "Rule 1" to "rule 4" are those of Brinckmann and Trouvain (2001), section 6.2.
rules:
  - name: casual_weak_forms
    description: Unaccented articles, pronouns and auxiliaries lose their last stop or their full vowel.
    registers: [casual]
    match: {accented: false, function_word: true}
    followed_by: {}
    forms: {ist: ɪs, sind: zɪn, und: ʊn, der: dɐ, dem: dəm, den: dən, es: əs, wir: vɐ, einen: aɪn, habe: hap}
    examples:
      - {text: "Salz und Brot", phones: "z a l ts ʊ n b ʁ oː t"}
      - {text: "wo sie sind", phones: "v oː z iː z ɪ n t"}

  - name: glottal_onset
    description: No word starts with a vowel; a glottal stop comes first.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {vowel: true, word_initial: true}
    becomes: ʔ $
    examples:
      - {text: "alte Eichen", phones: "ʔ a l t ə ʔ aɪ ç ə n"}
      - {text: "Theater", phones: "t eː aː t ɐ"}

  - name: unaccented_function_words_lose_stress
    description: A one-syllable function word has no stress of its own in a phrase.
    match: {vowel: true, function_word: true, accented: false, word_syllables: 1, stress: [1, 2]}
    stress: 0
    examples:
      - {text: "es ist kalt", phones: "ɛ s ɪ s t k a l t", stress: [0, 0, 1]}

  - name: glottal_stop_deletion
    description: Rule 1. Inside a phrase, a glottal stop goes from function words and from inner unstressed syllables.
    registers: [normal, casual]
    match: {phone: ʔ, phrase_initial: false, any: [{stress: 0, word_initial: false}, {function_word: true, accented: false}]}
    becomes: ""
    examples:
      - {text: "sie ist alt", after: [glottal_onset], phones: "z iː ɪ s t ʔ a l t"}
      - {text: "in Ulm", after: [glottal_onset], phones: "ʔ ɪ n ʔ ʊ l m"}

  - name: word_initial_glottal_stop_deletion
    description: >-
      The rest of rule 1. It also goes from a content word's unstressed first syllable. That is left to casual
      speech, since "prompt erhalten" then sounds like "prompter halten".
    registers: [casual]
    match: {phone: ʔ, phrase_initial: false, stress: 0}
    becomes: ""
    examples:
      - {text: "gut erzählt", after: [glottal_onset], phones: "ɡ uː t ɛ ɐ ts ɛː l t"}
      - {text: "gut essen", after: [glottal_onset], phones: "ɡ uː t ʔ ɛ s ə n"}

  - name: syllabic_sonorant
    description: Rule 2, first half. After a schwa in its syllable, n, m or l becomes a nucleus, but not after r or in -chen.
    registers: [normal, casual]
    match: {phone: n m l, syllable_part: coda}
    preceded_by:
      - {vowel: false, same_word: true, not: {any: [{phone: ʔ ʁ}, {phone: ç, spelling: "[bdfgkmpsßtz]chens?$"}]}}
      - {phone: ə, same_word: true}
    becomes: {n: "n\u0329", m: "m\u0329", l: "l\u0329"}
    examples:
      - {text: "Mantel", phones: "m a n t ə l\u0329"}
      - {text: "fahren", phones: "f aː ʁ ə n"}
      - {text: "bisschen", phones: "b ɪ s ç ə n"}
      - {text: "genau", phones: "ɡ ə n aʊ"}

  - name: schwa_deletion
    description: Rule 2, second half. The schwa before that nucleus goes.
    registers: [normal, casual]
    match: {phone: ə}
    preceded_by: {vowel: false, same_word: true}
    followed_by: {syllabic: true, vowel: false, same_word: true}
    becomes: ""
    examples:
      - {text: "raten", after: [syllabic_sonorant], phones: "ʁ aː t n\u0329"}
      - {text: "Rate", after: [syllabic_sonorant], phones: "ʁ aː t ə"}

  - name: nasal_assimilation_to_lips
    description: Rule 3. A syllabic n becomes m after p, b or m.
    registers: [normal, casual]
    match: {phone: "n\u0329"}
    preceded_by: {phone: p b m}
    becomes: "m\u0329"
    examples:
      - {text: "haben", after: [syllabic_sonorant, schwa_deletion], phones: "h aː b m\u0329"}
      - {text: "Hafen", after: [syllabic_sonorant, schwa_deletion], phones: "h aː f n\u0329"}

  - name: nasal_assimilation_to_velum
    description: Rule 3. A syllabic n becomes ŋ after k, ɡ or ŋ.
    registers: [normal, casual]
    match: {phone: "n\u0329"}
    preceded_by: {phone: k ɡ ŋ}
    becomes: "ŋ\u0329"
    examples:
      - {text: "sagen", after: [syllabic_sonorant, schwa_deletion], phones: "z aː ɡ ŋ\u0329"}
      - {text: "Sachen", after: [syllabic_sonorant, schwa_deletion], phones: "z a x n\u0329"}

  - name: t_elision
    description: A word's last t is lost between a fricative and another consonant.
    registers: [casual]
    match: {phone: t, word_final: true, boundary: 0}
    preceded_by: {phone: s ç, same_word: true}
    followed_by: {vowel: false, not: {place: glottal}}
    becomes: ""
    examples:
      - {text: "nicht gut", phones: "n ɪ ç ɡ uː t"}
      - {text: "nicht hier", phones: "n ɪ ç t h iː ɐ"}

  - name: release_deletion
    description: >-
      Rule 4. A stop is not released before a consonant. Unlike the paper we keep the release inside an onset and
      before a glottal, where it is the only cue to the stop.
    registers: [normal, casual]
    match: {phone: p t k b d ɡ}
    followed_by: {vowel: false, not: {any: [{place: glottal}, {same_syllable: true, syllable_part: onset}]}}
    becomes: {p: "p\u031a", t: "t\u031a", k: "k\u031a", b: "b\u031a", d: "d\u031a", ɡ: "ɡ\u031a"}
    examples:
      - {text: "mit dem", phones: "m ɪ t\u031a d eː m"}
      - {text: "mit ihm", phones: "m ɪ t iː m"}
      - {text: "klein", phones: "k l aɪ n"}
