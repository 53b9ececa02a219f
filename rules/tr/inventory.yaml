vowels: i y ɯ u e œ a o iː yː ɯː uː eː œː aː oː
# ɰ is ğ between vowels, where it is hardly more than a hiatus.
consonants: p b t d c ɟ k ɡ tʃ dʒ f v s z ʃ ʒ h m n l ɫ ɾ j ɰ
geminates: true
aliases: {ɪ: i, ʊ: u, ɛ: e, æ: e, ɔ: o, ø: œ, øː: œː, ʏ: y, ɑ: a, ɑː: aː, ə: ɯ, ɨ: ɯ, r: ɾ, ɹ: ɾ, w: v, β: v, ɣ: ɰ, x: h, ç: h, ŋ: n,
          ʎ: l, θ: t, ð: d}
