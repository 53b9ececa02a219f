words: {code: Kódrészlet., formula: képlet, ticked: igen, crossed: nem}
chapter_words: fejezet
