# A diphthong is a vowel and j or w, which are nasal after a nasal vowel. The strong r is x in Brazil and ʁ in Portugal.
vowels: i e ɛ a ɐ ɔ o u ĩ ẽ ɐ̃ õ ũ
consonants: p b t d k ɡ tʃ dʒ f v s z ʃ ʒ m n ɲ l ʎ ɾ j w

# Phones of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {ɪ: i, ʊ: u, j̃: j, w̃: w, ɪ̃: j, ʊ̃: w, ã: ɐ̃, ɛ̃: ẽ, ɔ̃: õ, aɪ: a j, eɪ: e j, ɔɪ: ɔ j, oɪ: o j, aʊ: a w, oʊ: o w,
          əʊ: o w, æ: ɛ, ɑ: a, ʌ: ɐ, ŋ: n, ɹ: ɾ, ɻ: ɾ, β: b, ð: d, θ: t}

locales:
  pt-BR:
    consonants+: x
    aliases+: {ʁ: x, χ: x, ʀ: x, r: x, h: x, ɦ: x, ɣ: x, ɫ: w, ɨ: i, ə: ɐ}
  pt-PT:
    vowels+: ɨ
    consonants+: ʁ
    aliases+: {x: ʁ, χ: ʁ, ʀ: ʁ, r: ʁ, h: ʁ, ɣ: ɡ, ɫ: l, ə: ɨ}
