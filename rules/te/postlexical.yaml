rules+:
  - name: front_onglide
    description: After a vowel, a word's first front vowel starts with j.
    match: {phone: i iː e eː, word_initial: true}
    preceded_by: {vowel: true}
    becomes: j $
    examples:
      - {text: "మా ఇల్లు", phones: "m aː j i l l u"}
      - {text: "మనం ఇలా", phones: "m a n a m i l aː"}
  - name: back_onglide
    description: After a vowel, a word's first rounded vowel starts with ʋ.
    match: {phone: u uː o oː, word_initial: true}
    preceded_by: {vowel: true}
    becomes: ʋ $
    examples:
      - {text: "మా ఊరు", phones: "m aː ʋ uː r u"}
      - {text: "మా అమ్మ", phones: "m aː a m m a"}
