# [pattern, replacement], in order, on IPA without stress or length.
# Other symbols for the same sounds.
- ['[ʰ\u032f\u0306]', ""]
- [r, ɹ]
- [ɫ, l]
- [ɾ, t]
- [ʍ, w]
- [æ, a]
- ['[ɐɚ]', ə]
- [ɝ, ɜ]
- [ᵻ, ɪ]
- [oʊ, əʊ]
- ['ʌ[ɪi]', aɪ]
- ['e(?!ɪ)', ɛ]
- ['ɛə', ɛ]
# Syllabic consonants, and the nasal of "income".
- ['([lmn])\u0329', 'ə\1']
- ['ŋ(?=[kɡ])', "n"]
# An r that only a following vowel brings out.
- ['ɹ(?![aeiouɑɒɔəɛɜɪʊʌ])', ""]
# The vowel of "happy" and "radio" is written either way.
- ['(?<![aeɔ])ɪ(?=$|[aeiouɑɒɔəɛɜɪʊʌ])', i]
- ['(?<![aə])ʊ(?=[aeiouɑɒɔəɛɜɪʊʌ])', u]
