rules+:
  - name: long_consonants_shorten
    description: A long consonant is short before another consonant.
    match: {vowel: false}
    followed_by: [{same_phone: true, same_word: true}, {vowel: false}]
    becomes: ""
    examples:
      - {text: "itt van", phones: "i t v ɒ n"}
      - {text: "itt áll", phones: "i t t aː l l"}

  - &voicing
    name: voicing
    description: An obstruent is voiced before a voiced one other than v, also across words.
    match: {phone: p t c k ts tʃ f s ʃ}
    followed_by: {phone: b d ɟ ɡ dz dʒ z ʒ}
    becomes: {p: b, t: d, c: ɟ, k: ɡ, ts: dz, tʃ: dʒ, f: v, s: z, ʃ: ʒ}
    examples:
      - {text: "kis baj", phones: "k i ʒ b ɒ j"}
      - {text: "kis vaj", phones: "k i ʃ v ɒ j"}

  - &devoicing
    name: devoicing
    description: An obstruent is voiceless before a voiceless one, also across words.
    match: {phone: b d ɟ ɡ dz dʒ v z ʒ}
    followed_by: {phone: p t c k ts tʃ f s ʃ h}
    becomes: {b: p, d: t, ɟ: c, ɡ: k, dz: ts, dʒ: tʃ, v: f, z: s, ʒ: ʃ}
    examples:
      - {text: "nagy ház", phones: "n ɒ c h aː z"}
      - {text: "nagy láz", phones: "n ɒ ɟ l aː z"}

  - <<: *voicing
    name: voicing_of_clusters
    description: Voicing spreads back through a cluster.
    examples:
      - {text: "most benn", phones: "m o ʒ d b ɛ n n", after: [voicing]}
      - {text: "most lenn", phones: "m o ʃ t l ɛ n n", after: [voicing]}

  - <<: *devoicing
    name: devoicing_of_clusters
    description: Voicelessness spreads back through a cluster.
    examples:
      - {text: "nézd ki", phones: "n eː s t k i", after: [devoicing]}
      - {text: "nézd le", phones: "n eː z d l ɛ", after: [devoicing]}

  - name: glide_after_i
    description: Inside a word, j fills the hiatus after i.
    registers: [normal, casual]
    match: {phone: i iː}
    followed_by: {vowel: true, same_word: true}
    becomes: $ j
    examples:
      - {text: "fiú", phones: "f i j uː"}
      - {text: "tea", phones: "t ɛ ɒ"}

  - name: glide_before_i
    description: Inside a word, j fills the hiatus before i.
    registers: [normal, casual]
    match: {vowel: true}
    followed_by: {phone: i iː, same_word: true}
    becomes: $ j
    examples:
      - {text: "mai", phones: "m ɒ j i"}
      - {text: "ma is", phones: "m ɒ i ʃ"}

  - name: n_before_lips
    description: Inside a word, n is m before p and b.
    match: {phone: n}
    followed_by: {phone: p b, same_word: true}
    becomes: m
    examples:
      - {text: "azonban", phones: "ɒ z o m b ɒ n"}
      - {text: "azonos", phones: "ɒ z o n o ʃ"}

  - name: n_before_palatals
    description: Inside a word, n is palatal before ty and gy.
    match: {phone: n}
    followed_by: {phone: c ɟ, same_word: true}
    becomes: ɲ
    examples:
      - {text: "angyal", phones: "ɒ ɲ ɟ ɒ l"}
      - {text: "gondol", phones: "ɡ o n d o l"}

  - name: n_before_velars
    description: Inside a word, n is velar before k and g.
    match: {phone: n}
    followed_by: {phone: k ɡ, same_word: true}
    becomes: ŋ
    examples:
      - {text: "munka", phones: "m u ŋ k ɒ"}
      - {text: "minta", phones: "m i n t ɒ"}
