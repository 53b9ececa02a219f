# Onsets inside a word; ŋ is one only in being ambisyllabic. Before a word's first vowel, anything goes.
onsets: [p, b, t, d, k, ɡ, ʔ, f, v, s, z, ʃ, ʒ, x, ɣ, ɦ, m, n, ŋ, l, r, ʋ, j, w,
         p l, b l, k l, ɡ l, f l, v l, ɣ l, s l, p r, b r, t r, d r, k r, ɡ r, f r, v r, x r, ɣ r, ʋ r,
         t ʋ, d ʋ, k ʋ, z ʋ, s p, s t, s x, s p l, s p r, s t r, s x r, s k r, t j, s j, t ʃ, d ʒ]
short_vowels: ɪ ʏ ɛ ɔ ɑ
