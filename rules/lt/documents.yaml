words: {code: Kodo blokas., formula: formulė, ticked: taip, crossed: ne}
chapter_words: skyrius
