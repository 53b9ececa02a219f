# Onsets inside a word. An s before a consonant closes the syllable before it, like half a long consonant: "pas.ta", "fat.to".
onsets: [p, b, t, d, k, ɡ, ts, dz, tʃ, dʒ, f, v, s, z, ʃ, ʒ, m, n, ɲ, l, ʎ, r, j, w, p l, p r, b l, b r, k l, k r, ɡ l,
         ɡ r, f l, f r, t r, d r, v r, p j, p w, b j, b w, t j, t w, d j, d w, k j, k w, ɡ j, ɡ w, ts j, ts w, dz j, dz w,
         tʃ j, tʃ w, dʒ j, dʒ w, f j, f w, v j, v w, s j, s w, z j, z w, ʃ j, ʃ w, ʒ j, ʒ w, m j, m w, n j, n w, ɲ j, ɲ w,
         l j, l w, ʎ j, ʎ w, r j, r w, p l j, p l w, p r j, p r w, b l j, b l w, b r j, b r w, k l j, k l w, k r j, k r w,
         ɡ l j, ɡ l w, ɡ r j, ɡ r w, f l j, f l w, f r j, f r w, t r j, t r w, d r j, d r w, v r j, v r w, k w j, ɡ w j]
# A word's last consonant starts the syllable of a following vowel: "pe.r o.ra".
across_words: true
