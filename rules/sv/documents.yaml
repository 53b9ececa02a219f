words: {code: Kodblock., formula: formel, ticked: ja, crossed: nej}
chapter_words: kapitel
