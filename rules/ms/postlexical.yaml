rules+:
  - name: glottal_onset
    description: A glottal stop parts a word's first vowel from a vowel before it.
    match: {vowel: true, word_initial: true}
    preceded_by: {vowel: true}
    becomes: ʔ $
    examples:
      - {text: "dua anak", phones: "d u ə ʔ a n a ʔ"}
      - {text: "enam anak", phones: "ə n a m a n a ʔ"}
