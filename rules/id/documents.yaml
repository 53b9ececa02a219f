words: {code: Blok kode., formula: rumus, ticked: ya, crossed: tidak}
chapter_words: bab
