more_onsets: [s p, s t, s k, s p r, s t r, s k r, s p l]
short_vowels: ɛ æ a ɔ œ
