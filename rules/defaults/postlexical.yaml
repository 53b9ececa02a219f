rules:
  - name: unstressed_function_words
    description: A function word of one syllable has no stress unless it is accented.
    match: {syllabic: true, stress: [1, 2], accented: false, function_word: true, word_syllables: 1}
    stress: 0
