# Onsets inside a word. Before a word's first vowel, anything goes.
onsets: [p, b, t, d, k, ɡ, f, v, s, z, ʃ, ʒ, m, n, ɲ, ŋ, l, ʁ, j, w, ɥ, p l, p ʁ, b l, b ʁ, k l, k ʁ, ɡ l, ɡ ʁ, f l,
         f ʁ, t ʁ, d ʁ, v ʁ, p j, p w, p ɥ, b j, b w, b ɥ, t j, t w, t ɥ, d j, d w, d ɥ, k j, k w, k ɥ, ɡ j, ɡ w, ɡ ɥ,
         f j, f w, f ɥ, v j, v w, v ɥ, s j, s w, s ɥ, z j, z w, z ɥ, ʃ j, ʃ w, ʃ ɥ, ʒ j, ʒ w, ʒ ɥ, m j, m w, m ɥ, n j,
         n w, n ɥ, ɲ j, ɲ w, ɲ ɥ, l j, l w, l ɥ, ʁ j, ʁ w, ʁ ɥ, p l j, p l w, p l ɥ, p ʁ j, p ʁ w, p ʁ ɥ, b l j,
         b l w, b l ɥ, b ʁ j, b ʁ w, b ʁ ɥ, k l j, k l w, k l ɥ, k ʁ j, k ʁ w, k ʁ ɥ, ɡ l j, ɡ l w, ɡ l ɥ, ɡ ʁ j,
         ɡ ʁ w, ɡ ʁ ɥ, f l j, f l w, f l ɥ, f ʁ j, f ʁ w, f ʁ ɥ, t ʁ j, t ʁ w, t ʁ ɥ, d ʁ j, d ʁ w, d ʁ ɥ, v ʁ j,
         v ʁ w, v ʁ ɥ]
# Enchaînement: a word's last consonants start the syllable of a following vowel.
across_words: true
