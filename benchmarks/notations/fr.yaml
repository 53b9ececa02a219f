# [pattern, replacement], in order, on IPA without stress or length.
# Other symbols for the same sounds, and the contrasts that most speakers have lost.
- ['[rʀɹ]', ʁ]
- [ɑ, a]
- ['œ\u0303', "ɛ\u0303"]
- [ɲ, nj]
# Mid vowels contrast only in the last syllable.
- ['ɛ(?!\u0303)(?=.*[aeiouyɛɔøœ])', e]
- ['ɔ(?!\u0303)(?=.*[aeiouyɛɔøœ])', o]
- ['œ(?=.*[aeiouyɛɔøœ])', ø]
# A schwa is optional, and a high vowel may glide.
- [ə, ""]
- ['i(?=j?[aeiouyɛɔøœ])', j]
- [ɥ, "y"]
- [w, u]
