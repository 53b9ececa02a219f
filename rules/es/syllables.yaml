# Onsets inside a word. Before a word's first vowel, anything goes.
onsets: [p, b, t, d, k, ɡ, tʃ, f, θ, s, ʝ, x, m, n, ɲ, l, ʎ, ɾ, r, j, w, p l, p ɾ, b l, b ɾ, k l, k ɾ, ɡ l, ɡ ɾ, f l,
         f ɾ, t ɾ, d ɾ, p j, p w, b j, b w, t j, t w, d j, d w, k j, k w, ɡ j, ɡ w, tʃ j, tʃ w, f j, f w, θ j, θ w,
         s j, s w, ʝ j, ʝ w, x j, x w, m j, m w, n j, n w, ɲ j, ɲ w, l j, l w, ʎ j, ʎ w, ɾ j, ɾ w, r j, r w, p l j,
         p l w, p ɾ j, p ɾ w, b l j, b l w, b ɾ j, b ɾ w, k l j, k l w, k ɾ j, k ɾ w, ɡ l j, ɡ l w, ɡ ɾ j, ɡ ɾ w,
         f l j, f l w, f ɾ j, f ɾ w, t ɾ j, t ɾ w, d ɾ j, d ɾ w]
# A word's last consonant starts the syllable of a following vowel: "lo.s o.jos".
across_words: true
