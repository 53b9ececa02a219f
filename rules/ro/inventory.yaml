# ea and oa are the rising diphthongs of "seară" and "soare". A palatalised consonant ends a word: "ani", "lupi".
vowels: i e a o u ə ɨ ea oa
consonants: p b t d k ɡ ts tʃ dʒ f v s z ʃ ʒ h m n l r j w
  pʲ bʲ tʲ dʲ kʲ ɡʲ tsʲ fʲ vʲ sʲ zʲ ʃʲ ʒʲ hʲ mʲ nʲ lʲ rʲ
allophones: {ŋ: n}

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {ɔa: oa, aɪ: a j, eɪ: e j, oɪ: o j, aʊ: a w, oʊ: o w, ɛ: e, ɔ: o, ɪ: i, ʊ: u, y: ɨ, ɾ: r, c: k, ɟ: ɡ, x: h,
          tʃʲ: tʃ, dʒʲ: dʒ}
