vowels: a aː i iː u uː e eː o oː aɪ aʊ
consonants: p pʰ b bʱ t tʰ d dʱ ʈ ʈʰ ɖ ɖʱ tʃ tʃʰ dʒ dʒʱ k kʰ ɡ ɡʱ s ɕ ʂ h m n ɳ ɲ ŋ l ɭ r j ʋ
geminates: true
aliases: {ə: a, ʌ: a, ɐ: a, ɜː: a, æ: aː, ɑː: aː, ɒ: aː, ɔː: aː, ɪ: i, ʊ: u, ɛ: e, eɪ: eː, əʊ: oː, f: pʰ, v: ʋ, w: ʋ, z: dʒ,
          ʒ: dʒ, ʃ: ʂ, θ: tʰ, ð: d, ɾ: r, ɹ: r, ɦ: h, tɕ: tʃ, dʑ: dʒ, t̪: t, d̪: d, n̪: n}
