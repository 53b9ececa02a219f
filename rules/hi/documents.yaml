words: {code: कोड।, formula: सूत्र, ticked: हाँ, crossed: नहीं}
chapter_words: अध्याय
