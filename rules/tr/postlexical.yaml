rules+:
  - name: clitics
    description: The question particle has no stress, whatever endings it has.
    match: {vowel: true, stress: [1, 2], accented: false, spelling: '^m[ıiuü](s[ıiuü]n|y[dmıiuü]|d[ıiuü]r)'}
    stress: 0
    examples:
      - {text: "hazır mısın", phones: "h a z ɯ ɾ m ɯ s ɯ n", stress: [0, 1, 0, 0]}
      - {text: "hazır mısır", phones: "h a z ɯ ɾ m ɯ s ɯ ɾ", stress: [0, 1, 0, 1]}

  - name: n_before_b
    description: Inside a word, n is m before b.
    registers: [casual]
    match: {phone: n}
    followed_by: {phone: b, same_word: true}
    becomes: m
    examples:
      - {text: "binbaşı", phones: "b i m b a ʃ ɯ"}
      - {text: "binde", phones: "b i n d e"}

  - name: bir_without_r
    description: The article bir loses its r before a consonant.
    registers: [casual]
    match: {phone: ɾ, word: bir}
    followed_by: {vowel: false}
    becomes: ""
    examples:
      - {text: "bir su", phones: "b i s u"}
      - {text: "bir ev", phones: "b i ɾ e v"}
