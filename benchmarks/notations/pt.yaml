# What both varieties share, after their own files. eSpeak writes a nasal vowel as a vowel and ŋ or m, and ẽ as eɪŋ.
- ['eɪ(?=ŋ|m[pb])', e]
- ['(?<=[aɐeɛiɨoɔuʊ])\u0303?(?:ŋ|m(?=[pb]))', "\u0303"]
- ['(?<=[jwɪʊ])\u0303', ""]
- ['(?<=[aɐeɛioɔu\u0303])ɪ', j]
- ['(?<=[aɐeɛi\u0303])ʊ', w]
- [ʊ, u]
- [ɪ, i]
# Whether a vowel is nasal before a nasal consonant, and whether ẽ ends in a glide.
- ['\u0303(?=[mnɲ])', ""]
- ['(?<=e\u0303)j', ""]
# Whether an i or u beside a vowel is a syllable.
- [j, i]
- [w, u]
