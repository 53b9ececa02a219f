# Onsets inside a word. Before a word's first vowel, anything goes.
onsets: [p, b, t, d, k, ɡ, tʃ, dʒ, f, v, θ, ð, s, z, ʃ, ʒ, h, m, n, l, ɹ, j, w,
         p l, b l, k l, ɡ l, f l, s l, p ɹ, b ɹ, t ɹ, d ɹ, k ɹ, ɡ ɹ, f ɹ, θ ɹ, ʃ ɹ,
         t w, d w, k w, ɡ w, s w, θ w, p j, b j, k j, ɡ j, f j, v j, m j, h j, t j, d j,
         s p, s t, s k, s m, s n, s p l, s p ɹ, s t ɹ, s k ɹ, s k w, s k l, s p j, s k j, s t j]
short_vowels: ɪ ɛ æ ʌ ʊ ɒ
# Unstressed ɪ stays open, as in "de.clare".
short_vowels_close: stressed
