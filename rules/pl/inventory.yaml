# The phonemes of Polish SAMPA. A soft labial or velar is the hard one, with j if its vowel is not i: "piasek" has p j.
# The nasal vowels stand only before a fricative and at a word's end.
vowels: "i ɨ ɛ a ɔ u ɛ\u0303 ɔ\u0303"
consonants: p b t d k ɡ ts dz tʂ dʐ tɕ dʑ f v s z ʂ ʐ ɕ ʑ x m n ɲ ŋ l r j w
geminates: true

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {ʃ: ʂ, ʒ: ʐ, tʃ: tʂ, dʒ: dʐ, ʈʂ: tʂ, ɖʐ: dʐ, ʨ: tɕ, ʥ: dʑ, c: k, ɟ: ɡ, ç: x, h: x, ɣ: x, ɦ: x, ɹ: r, ɾ: r, ɫ: w, ʎ: l,
          e: ɛ, o: ɔ, ɪ: ɨ, ɘ: ɨ, ə: ɛ, ɑ: a, "j\u0303": ɲ,
          "e\u0303": "ɛ\u0303", "o\u0303": "ɔ\u0303", "ɛw\u0303": "ɛ\u0303", "ɔw\u0303": "ɔ\u0303"}
