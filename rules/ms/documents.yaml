words: {code: Blok kod., formula: rumus, ticked: ya, crossed: tidak}
chapter_words: bab
