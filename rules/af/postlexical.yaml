rules+:
  - name: glottal_onset
    description: A content word that starts with a stressed vowel has a glottal stop, as has a stressed vowel after a schwa.
    registers: [careful, normal]
    match: {vowel: true, stress: [1, 2], any: [{word_initial: true, function_word: false}, {word_initial: false, syllable_initial: true}]}
    preceded_by: {any: [{same_word: false}, {phone: ə}]}
    becomes: ʔ $
    examples:
      - {text: "die appel", phones: "d i ʔ a p ə l"}
      - {text: "dit is", phones: "d ə t ə s"}

  - name: degemination
    description: Two like consonants are said as one.
    registers: [normal, casual]
    match: {vowel: false}
    followed_by: {same_phone: true}
    becomes: ""
    examples:
      - {text: "agt tone", phones: "a x t ʊə n ə"}
      - {text: "agt bome", phones: "a x t b ʊə m ə"}
