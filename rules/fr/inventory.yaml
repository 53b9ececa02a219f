vowels: i e ɛ a ɔ o u y ø œ ə ɛ̃ ɑ̃ ɔ̃ œ̃
consonants: p b t d k ɡ f v s z ʃ ʒ m n ɲ ŋ l ʁ j w ɥ

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {ɑ: a, æ: a, ɐ: a, ɒ: ɔ, ɪ: i, ʊ: u, ʌ: œ, ɜ: œ, ɜː: œ ʁ, ɚ: œ ʁ, ɝ: œ ʁ, eɪ: ɛ, əʊ: o, oʊ: o, aɪ: a j, aʊ: a w,
          ɔɪ: ɔ j, ʊə: u ʁ, ɪə: i ʁ, eə: ɛ ʁ, ã: ɑ̃, õ: ɔ̃, ẽ: ɛ̃, r: ʁ, ɾ: ʁ, ɹ: ʁ, ʀ: ʁ, χ: ʁ, x: ʁ, θ: s, ð: z, ç: ʃ, c: k, ɟ: ɡ,
          ʎ: l, mʲ: m, ɫ: l}
