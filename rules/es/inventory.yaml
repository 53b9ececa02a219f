# Castilian. A voice that lacks θ or ʎ merges them with s and ʝ in its own map.
vowels: i e a o u
consonants: p b t d k ɡ tʃ f θ s ʝ x m n ɲ l ʎ ɾ r j w

# Phones that only post-lexical rules make, and the phoneme that stands in for each.
allophones: {β: b, ð: d, ɣ: ɡ, ŋ: n}

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {aɪ: a j, eɪ: e j, oɪ: o j, ɔɪ: o j, aʊ: a w, eʊ: e w, oʊ: o w, əʊ: o w, ɛ: e, ɔ: o, ɪ: i, ʊ: u, ə: e, æ: a,
          ʌ: a, ʃ: tʃ, dʒ: ʝ, ʒ: ʝ, ɟ: ʝ, ɟʝ: ʝ, z: s, v: b, h: x, ç: x, χ: x, c: k, ɱ: m, ɹ: ɾ, t̪: t, d̪: d}
