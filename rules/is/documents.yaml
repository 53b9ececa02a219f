words: {code: Kóði., formula: formúla, ticked: já, crossed: nei}
chapter_words: kafli
