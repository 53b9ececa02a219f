words: {code: Blok koda., formula: formula, ticked: da, crossed: ne}
chapter_words: poglavlje
