# [pattern, replacement], in order, on IPA without stress or length.
# eSpeak's symbols for the same sounds. It has none for the vowel of "durch", and one for both kinds of ü.
- ['\?\?', ʊʁ]
- ['[ʔʰˑ\u0325\u031a]', ""]
- [ɑ, a]
- [ɜ, ɐ]
- ['ɔ[øɪy]', ɔʏ]
- [ʏ, "y"]
- [ɛɪ, eɪ]
# Syllabic consonants, glides, and the sounds of ch.
- ['[nmŋɱ][\u0329\u030d]+(?<!m\u0329)|(?<=[pbm])m\u0329', ən]
- ['([lm])\u0329', 'ə\1']
- ['\u032f', ""]
- ['i(?=[aeiouyɛɪɔʊøœəɐ])', j]
- ['[χç]', x]
- ['ŋ(?=[kɡ])', "n"]
- ['(?<=[pb]ə)m$', "n"]
- ['(?<=[kɡ]ə)ŋ', "n"]
- ['ɔ\u0303', "o\u0303"]
# An r may be written as a consonant or as a vowel.
- ['[rɾʀɹ]', ʁ]
- [ɐ, əʁ]
- ['(?<=[aeiouyɛɪɔʊøœəj])əʁ', ʁ]
- [jʁ, iʁ]
# Loans keep their English w and eɪ for some speakers only.
- [w, v]
- [eɪ, e]
