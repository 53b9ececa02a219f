more_onsets: [s p, s t, s k, s p r, s t r, s k r, s p l, s v, t v, k v, s k v]
short_vowels: ɪ ʏ ɵ ʊ ɛ æ ø œ ɔ a
short_vowels_close: stressed
