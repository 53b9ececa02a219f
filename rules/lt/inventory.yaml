# Each consonant but j has a soft partner. Diphthongs other than ie and uo are a vowel with j or w.
vowels: ɪ ɛ a ɔ ʊ iː eː æː aː oː uː iə uə
consonants: p b t d k ɡ ts dz tʃ dʒ f s z ʃ ʒ x ɣ m n l r ʋ j w
  pʲ bʲ tʲ dʲ kʲ ɡʲ tsʲ dzʲ tʃʲ dʒʲ fʲ sʲ zʲ ʃʲ ʒʲ xʲ ɣʲ mʲ nʲ lʲ rʲ ʋʲ
allophones: {i: ɪ, u: ʊ}
aliases: {e: ɛ, æ: ɛ, ɐ: a, ɑ: a, ɑː: aː, o: ɔ, ə: a, ɛː: æː, ie: iə, iɛ: iə, uo: uə, uɔ: uə, v: ʋ, vʲ: ʋʲ, h: ɣ, ɫ: l, ɾ: r, ɹ: r,
          ŋ: n, ŋʲ: nʲ}
