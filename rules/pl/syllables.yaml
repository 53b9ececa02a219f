# Inside a word, an obstruent and a liquid or glide start a syllable, and so do these.
more_onsets: [p ʂ, t ʂ, k ʂ, x ʂ, b ʐ, d ʐ, ɡ ʐ, t f, k f, x f, s f, ɕ f, d v, ɡ v, z v, dz v, dʑ v, s t, s p, s k, ʂ tʂ, ɕ tɕ, ʐ dʐ,
              ʑ dʑ, z d, z b, z ɡ, ʂ k, ʂ t, s t r, s p r, s k r, s k j, s p j, s t f, s t ʂ, s p ʂ, s k ʂ, z d r, t f j, ɕ f j, m j, l j, r j, ɲ j]
# The prepositions w and z start the next word's first syllable. Every other word is marked as starting its own.
across_words: true
