vowels: i e ə a o u aɪ aʊ oɪ
consonants: p b t d k ɡ ʔ tʃ dʒ f s z ʃ x h m n ɲ ŋ l r j w
# Like consonants meet at the seams of words: "tunjukkan".
geminates: true
aliases: {ɪ: i, ɛ: e, ɔ: o, ʊ: u, ɔɪ: oɪ, eɪ: e j, v: f, χ: x, ç: ʃ, ɣ: ɡ, q: k, ɾ: r, ɹ: r, θ: t, ð: d, ʒ: dʒ}
