words: {code: Waehere., formula: ture tātai, ticked: āe, crossed: kāo}
chapter_words: upoko
