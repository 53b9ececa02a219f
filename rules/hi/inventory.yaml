vowels: ə aː ɪ iː ʊ uː eː ɛː oː ɔː ə̃ ãː ɪ̃ ĩː ʊ̃ ũː ẽː ɛ̃ː õː ɔ̃ː
consonants: >-
  p pʰ b bʱ t tʰ d dʱ ʈ ʈʰ ɖ ɖʱ tʃ tʃʰ dʒ dʒʱ k kʰ ɡ ɡʱ q f s z ʃ ʂ x ɣ ɦ m n ɳ ŋ l ɾ ɽ ɽʱ j ʋ
geminates: true
aliases: {ʌ: ə, ɐ: ə, ɜː: ə, a: aː, ɑː: aː, i: iː, u: uː, e: eː, eɪ: eː, ɛ: ɛː, æ: ɛː, o: oː, əʊ: oː, ɔ: ɔː, ɒ: ɔː,
          aɪ: aː ɪ, aʊ: aː ʊ, h: ɦ, r: ɾ, ɹ: ɾ, w: ʋ, v: ʋ, ɲ: n, ɭ: l, θ: tʰ, ð: d, ʒ: z, t̪: t, d̪: d, t̪ʰ: tʰ, d̪ʱ: dʱ,
          bʰ: bʱ, dʰ: dʱ, ɖʰ: ɖʱ, dʒʰ: dʒʱ, ɡʰ: ɡʱ}
