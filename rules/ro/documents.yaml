words: {code: Bloc de cod., formula: formulă, ticked: da, crossed: nu}
chapter_words: capitolul
