# Spelling shows no length, so of the long vowels only the eː of "ije" comes from text.
vowels: i e a o u iː eː aː oː uː
consonants: "p b t d k ɡ ts tʃ dʒ tɕ dʑ f s z ʃ ʒ x m n ɲ ŋ l ʎ r ʋ j r\u0329"
geminates: true
aliases: {ɪ: i, ɛ: e, æ: a, ɑ: a, ɐ: a, ɔ: o, ʊ: u, ə: e, oʊ: o u, v: ʋ, w: ʋ, h: x, ɾ: r, ɹ: r, ɕ: ʃ, ʑ: ʒ, "l\u0329": l}
