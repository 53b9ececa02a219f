# Onsets inside a word; ŋ is one only in being ambisyllabic. Before a word's first vowel, anything goes.
onsets: [p, b, t, d, k, ɡ, ʔ, pf, ts, tʃ, dʒ, f, v, s, z, ʃ, ʒ, ç, x, h, m, n, ŋ, l, ʁ, j, θ, ð, w, ɹ,
         p l, b l, k l, ɡ l, f l, pf l, ʃ l, p ʁ, b ʁ, t ʁ, d ʁ, k ʁ, ɡ ʁ, f ʁ, pf ʁ, ʃ ʁ,
         k n, ɡ n, ʃ n, ʃ m, ʃ v, k v, ts v, ʃ p, ʃ t, ʃ p l, ʃ p ʁ, ʃ t ʁ, ts j, z j, s j,
         p ɹ, b ɹ, t ɹ, d ɹ, k ɹ, ɡ ɹ, f ɹ]
short_vowels: ɪ ʏ ɛ œ a ɔ ʊ
# After a plain vowel these belong to its syllable ("wir"); after a diphthong they make their own ("Bauer").
offglides: ɐ
