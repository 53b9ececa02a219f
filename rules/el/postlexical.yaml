rules+:
  - name: s_voicing
    description: A word's last s is voiced before a voiced consonant.
    match: {phone: s, word_final: true, boundary: 0}
    followed_by: {phone: b d ɟ ɡ dz v ð z ʝ ɣ m n}
    becomes: z
    examples:
      - {text: "πες μου", phones: "p e z m u"}
      - {text: "πες του", phones: "p e s t u"}

  - name: voicing_after_clitics
    description: A stop is voiced after the n of an article or a negative.
    registers: [casual]
    match: {phone: p t c k ts, word_initial: true}
    preceded_by: {phone: n, word_list: nasal_clitics}
    becomes: {p: b, t: d, c: ɟ, k: ɡ, ts: dz}
    examples:
      - {text: "τον τόπο", phones: "t o n d o p o"}
      - {text: "το τόπι", phones: "t o t o p i"}

  - name: nasal_before_lips
    description: That n is m before p and b.
    registers: [normal, casual]
    match: {phone: n, word_final: true, word_list: nasal_clitics}
    followed_by: {phone: p b}
    becomes: m
    examples:
      - {text: "την πόλη", phones: "t i m p o l i"}
      - {text: "την ώρα", phones: "t i n o r a"}

  - name: nasal_before_velars
    description: That n is velar before k and g.
    registers: [normal, casual]
    match: {phone: n, word_final: true, word_list: nasal_clitics}
    followed_by: {phone: k ɡ c ɟ}
    becomes: ŋ
    examples:
      - {text: "τον κόπο", phones: "t o ŋ k o p o"}
      - {text: "τον τόπο", phones: "t o n t o p o"}

  - name: ki_before_vowels
    description: The vowel of κι is not said before another.
    match: {phone: i, word: κι}
    followed_by: {vowel: true}
    becomes: ""
    examples:
      - {text: "κι εγώ", phones: "c e ɣ o"}
      - {text: "και εγώ", phones: "c e e ɣ o"}
