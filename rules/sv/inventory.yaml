# Central Standard Swedish. A consonant's length follows from the vowel before it, so klatt.yaml gives it.
vowels: iː ɪ yː ʏ ʉː ɵ uː ʊ eː ɛː ɛ øː ø oː ɔ ɑː a ə
consonants: p b t d k ɡ f v s ʃ ɕ ɧ h m n ŋ l r j ʈ ɖ ʂ ɳ ɭ
allophones: {æː: ɛː, æ: ɛ, œː: øː, œ: ø}
aliases: {e: ɛ, i: ɪ, y: ʏ, u: ʊ, o: ɔ, ʉ: ɵ, ɑ: a, ɒ: ɔ, aː: ɑː, ɔː: oː, w: v, z: s, ð: d, θ: t, x: ɧ, ç: ɕ, ʒ: ʃ}
