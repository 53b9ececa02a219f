vowels: ɪ iː ɛ ɛː a aː o oː u uː ou au ɛu
consonants: "p b t d c ɟ k ɡ ts dz tʃ dʒ f v s z ʃ ʒ x ɦ m n ɲ ŋ r r\u031d r\u031d\u030a l j r\u0329 l\u0329"
geminates: true
allophones: {ʔ: ɦ}
aliases: {i: ɪ, e: ɛ, eː: ɛː, ɔ: o, ʊ: u, ə: ɛ, oʊ: ou, aʊ: au, eʊ: ɛu, eɪ: ɛ j, aɪ: a j, h: ɦ, ɣ: ɦ, dʑ: dz, w: v, ɹ: r, ɾ: r,
          "m\u0329": u m}
