# Standard Dutch. The long lax vowels, the nasal ones, ɡ, ʃ and ʒ occur mostly in loans. After a vowel, j and w are the
# glides of "mooi" and "nieuw". The sounds of "katje", "oranje" and "jazz" are two phones each.
vowels: "i y u eː øː oː aː ɪ ʏ ɛ ɔ ɑ ə ɛi œy ɑu ɛː œː ɔː ɛ\u0303 ɑ\u0303 ɔ\u0303"
consonants: p b t d k ɡ ʔ f v s z ʃ ʒ x ɣ ɦ m n ŋ l r ʋ j w

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {h: ɦ, χ: x, ç: x, ʝ: ɣ, ɾ: r, ʀ: r, ʁ: r, ɹ: r, ɫ: l, ɱ: m, ɲ: n j, c: t j, tʲ: t j, tʃ: t ʃ, dʒ: d ʒ, θ: t, ð: d,
          iː: i, yː: y, uː: u, e: eː, ø: øː, o: oː, a: aː, ɪː: eː, ʏː: øː, ɑː: aː, ɵ: ʏ, œ: ʏ, ʌ: ʏ, ʊ: u, ɒ: ɔ, æ: ɛ, ɐ: ə,
          ɜː: ʏ r, eə: ɛː r, ɛɪ: ɛi, ʌʊ: ɑu, ʌu: ɑu, ɔu: ɑu, aʊ: ɑu, eɪ: eː, əʊ: oː, aɪ: ɑ j, ɔɪ: ɔ j, eʊ: eː w, yʊ: y w,
          "œ\u0303": "ɛ\u0303"}
