words: {code: Blok kódu., formula: vzorec, ticked: ano, crossed: ne}
chapter_words: kapitola
