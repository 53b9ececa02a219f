words: {code: Kodeblok., formula: formule, ticked: ja, crossed: nee}
chapter_words: hoofstuk
