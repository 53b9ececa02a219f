more_onsets: ["p r\u031d\u030a", "t r\u031d\u030a", "k r\u031d\u030a", "b r\u031d", "d r\u031d", s t, s k, s p, s c, ʃ c, s t r, t v, s v, d v, s t v, m ɲ]
# The prepositions k, s, v and z start the next word's first syllable.
across_words: true
