# A long consonant is two phones, and the weak part of a diphthong is a glide: "fatto" f a t t o, "mai" m a j.
vowels: i e ɛ a ɔ o u
consonants: p b t d k ɡ ts dz tʃ dʒ f v s z ʃ ʒ m n ɲ l ʎ r j w
geminates: true

# Phones that only post-lexical rules make, and the phoneme that stands in for each.
allophones: {ŋ: n, ɱ: n}

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {aɪ: a j, eɪ: e j, ɛɪ: ɛ j, oɪ: o j, ɔɪ: ɔ j, aʊ: a w, oʊ: o, əʊ: o, ɪ: i, ʊ: u, y: u, ə: e, ɜ: ɛ, ø: e, œ: ɛ, æ: ɛ,
          ʌ: a, ɐ: a, ɑ: a, ɒ: ɔ, ɾ: r, ɹ: r, ʁ: r, θ: t, ð: d, x: k, t̪: t, d̪: d}
