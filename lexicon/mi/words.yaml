function_words: >-
  te ngā nga he tētahi ētahi ka kua e ana ai ko au ahau koe ia taku tōku tāku tō tōu tāu tana tōna tāna aku ōku ōna āna
  nei nā rā mai atu ake iho
prepositions: i ki kei hei a o ā ō mā mō nō me
conjunctions: engari heoi
subordinators: mehemea ahakoa kia
question_words_anywhere: aha wai hea whea pēhea pēwhea tēhea ēhea hia tokohia āhea nōnahea inahea
tags: nē nē_rā nē_hā
