words: {code: Κώδικας., formula: τύπος, ticked: ναι, crossed: όχι}
chapter_words: κεφάλαιο
