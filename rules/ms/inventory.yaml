vowels: i e ə a o u aɪ aʊ oɪ
consonants: p b t d k ɡ ʔ tʃ dʒ f v s z ʃ x ɣ h m n ɲ ŋ l r j w
# Like consonants meet at the seams of words.
geminates: true
aliases: {ɪ: i, iː: i, ɛ: e, eː: e, eɪ: e, ɔ: o, oː: o, əʊ: o, ʊ: u, uː: u, ʌ: a, aː: a, æ: e, ɜː: ə, ɔɪ: oɪ, χ: x, q: k,
          ɾ: r, ɹ: r, θ: t, ð: d, ʒ: dʒ}
