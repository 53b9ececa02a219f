vowels: i e a o u
consonants: p b t d c ɟ k ɡ ts dz f v θ ð s z ç ʝ x ɣ m n ɲ ŋ l ʎ r
# eSpeak reads words in Latin letters as English, and these give them a Greek accent.
aliases: {j: ʝ, ɾ: r, ɹ: r, ɱ: m, w: u, h: x, ʃ: s, ʒ: z, tʃ: ts, dʒ: dz, ɪ: i, iː: i, ᵻ: i, ɛ: e, æ: a, ɐ: a, ʌ: a, ɑː: a, ɒ: o, ɔ: o,
          ɔː: o, ʊ: u, uː: u, ə: e, əl: e l, ɜː: e r, aɪ: a i, eɪ: e i, oɪ: o i, ɔɪ: o i, aʊ: a u, əʊ: o, oʊ: o, eə: e r, iə: i a, ʊə: u r}
