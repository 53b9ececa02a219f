# What MBROLA's German voices distinguish. As in German SAMPA, a tense vowel is written long even where lack of stress
# shortens it, and ɐ is both the vowel of "Vater" and the vocalised r of "wir": its part of the syllable tells which.
# The last four vowels and the last five consonants occur only in loans.
vowels: "iː ɪ yː ʏ eː ɛ ɛː øː œ aː a oː ɔ uː ʊ ə ɐ aɪ aʊ ɔʏ eɪ a\u0303 o\u0303 ɛ\u0303"
consonants: p b t d k ɡ ʔ pf ts tʃ f v s z ʃ ʒ ç x h m n ŋ l ʁ j dʒ θ ð w ɹ

# Phones that only post-lexical rules make, and the phoneme that stands in for each.
allophones: {"n\u0329": n, "m\u0329": m, "ŋ\u0329": ŋ, "l\u0329": l,
             "p\u031a": p, "t\u031a": t, "k\u031a": k, "b\u031a": b, "d\u031a": d, "ɡ\u031a": ɡ}

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {r: ʁ, ʀ: ʁ, ɾ: ʁ, χ: x, ɲ: n j, ɫ: l,
          i: iː, y: yː, e: eː, ø: øː, o: oː, u: uː, ɑ: a, ɑː: aː, ɔː: oː, œː: øː, ɜ: ɐ, ɜː: œ ɐ, ɚ: ɐ, æ: ɛ, ʌ: a, ɒ: ɔ,
          ɔø: ɔʏ, ɔɪ: ɔʏ, ɔy: ɔʏ, ɛɪ: eɪ, əʊ: oː, oʊ: oː,
          "ɑ\u0303": "a\u0303", "ɔ\u0303": "o\u0303", "e\u0303": "ɛ\u0303", "œ\u0303": "ɛ\u0303"}
