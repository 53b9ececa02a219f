more_onsets: [s t, s k, s p, ʃ t, ʃ k, ʃ tɕ, z d, z b, z ɡ, s t r, s k r, s p r, z d r, s t ʋ, m j, l j, r j, n j, ʋ j]
# The prepositions s and k start the next word's first syllable.
across_words: true
