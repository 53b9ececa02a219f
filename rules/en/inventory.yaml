consonants: p b t d k ɡ tʃ dʒ f v θ ð s z ʃ ʒ h m n ŋ l ɹ j w

# Phones that only post-lexical rules make, and the phoneme that stands in for each.
allophones: {pʰ: p, tʰ: t, kʰ: k, ɾ: t, ɫ: l}

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {r: ɹ, ʔ: t, x: k, ç: h, ɬ: l, ʍ: w, ɲ: n j, ɐ: ə, ᵻ: ɪ, ɨ: ɪ, a: æ, "l\u0329": ə l, "n\u0329": ə n,
          "m\u0329": ə m, "ŋ\u0329": ɪ ŋ, "ɑ\u0303": ɑ n, "ɔ\u0303": ɔ n, "ɛ\u0303": æ n}

locales:
  en-US:
    vowels: i ɪ eɪ ɛ æ ɑ ɔ oʊ ʊ u ʌ ə ɝ ɚ aɪ aʊ ɔɪ
    aliases: {iː: i, uː: u, ʉ: u, ɑː: ɑ, ɒ: ɑ, ɔː: ɔ, oː: ɔ, o: oʊ, əʊ: oʊ, e: eɪ, ɜ: ɝ, ɜː: ɝ, ɜːɹ: ɝ, ɜɹ: ɝ}
  en-GB:
    vowels: iː i ɪ eɪ ɛ æ ɑː ɒ ɔː əʊ ʊ uː ʌ ə ɜː aɪ aʊ ɔɪ ɪə ɛə ʊə
    aliases: {u: uː, ʉ: uː, ɑ: ɑː, ɔ: ɔː, oː: ɔː, o: əʊ, oʊ: əʊ, e: ɛ, eə: ɛə, ɛː: ɛə, iə: ɪə, ɜ: ɜː, ɝ: ɜː, ɚ: ə,
              "ɑ\u0303": ɒ n, "ɔ\u0303": ɒ n}
