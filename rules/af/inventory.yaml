# The long mid vowels are centring diphthongs, and æ is the vowel of "ek" and "werk". After a vowel, j and w are the glides of
# "mooi" and "leeu". ɡ, z, ʃ and ʒ occur mostly in loans.
vowels: i y u ɪə øə ʊə ɑː ɛː ɔː ɛ æ a ɔ œ ə əi œy œu
consonants: p b t d k ɡ ʔ f v s z ʃ ʒ x ɦ m n ŋ l r j w

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {h: ɦ, χ: x, c: k, ɹ: r, ɾ: r, ʋ: v, ɲ: n j, tʃ: t ʃ, dʒ: d ʒ, θ: t, ð: d,
          ɐ: a, ɑ: a, aː: ɑː, iː: i, yː: "y", uː: u, ɪ: ə, ʊ: u, e: ɛ, o: ɔ, eː: ɛː, oː: ʊə, øː: øə, æː: æ, ɜː: œ, ʌ: a, ɒ: ɔ, eə: ɛː,
          iə: ɪə, ɛɪ: əi, eɪ: əi, øy: œy, əʊ: œu, aʊ: a w, ɑɪ: ɑː j, aɪ: a j, ɔɪ: ɔ j, ʊɪ: ʊə j, uɪ: u j, iu: i w, iuː: i w,
          "ɑ\u0303": a, "o\u0303": ɔ, "e\u0303": ɛ}
