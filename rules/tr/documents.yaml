words: {code: Kod bloğu., formula: formül, ticked: evet, crossed: hayır}
chapter_words: bölüm
