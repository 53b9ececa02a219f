vowels: i iː y yː u uː eː ø øː o oː ɛ ɒ aː
consonants: p b t d c ɟ k ɡ ts dz tʃ dʒ f v s z ʃ ʒ h m n ɲ l r j
geminates: true
allophones: {ŋ: n}
aliases: {ɑ: ɒ, ɑː: ɒ, a: ɒ, ɔ: o, e: ɛ, ɛː: ɛ, ə: ø, œ: ø, ɪ: i, ʊ: u, w: v, x: h, ɦ: h, ç: j, ʝ: j, ɱ: m, ɾ: r, ɹ: r,
          cç: c, ɟʝ: ɟ, θ: s, ð: d}
