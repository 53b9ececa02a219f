# Onsets inside a word. A glide after a vowel stays with it, as in "mei.o".
onsets: [p, b, t, d, k, ɡ, tʃ, dʒ, f, v, s, z, ʃ, ʒ, m, n, ɲ, l, ʎ, ɾ, p l, b l, t l, k l, ɡ l, f l, p ɾ, b ɾ, t ɾ, d ɾ,
         k ɾ, ɡ ɾ, f ɾ, v ɾ, p j, b j, t j, d j, k j, ɡ j, tʃ j, dʒ j, f j, v j, s j, z j, ʃ j, ʒ j, m j, n j, l j, ɾ j,
         p w, b w, t w, d w, k w, ɡ w, f w, v w, s w, z w, ʃ w, ʒ w, m w, n w, l w, ʎ w, ɾ w, p ɾ j, b ɾ j, t ɾ j, d ɾ j,
         k ɾ j, p l j]
# A word's last consonant starts the syllable of a following vowel: "o.s o.lhos".
across_words: true

locales:
  pt-BR: {onsets+: [x, x j, x w]}
  pt-PT: {onsets+: [ʁ, ʁ j, ʁ w]}
