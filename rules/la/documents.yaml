words: {code: Codex., formula: formula, ticked: ita, crossed: non}
chapter_words: caput
