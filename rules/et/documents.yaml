words: {code: Koodiplokk., formula: valem, ticked: jah, crossed: ei}
chapter_words: peatükk
