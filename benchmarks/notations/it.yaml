# eSpeak's lax vowels and tap, allophones of n, and long affricates.
- ["ɪ", "i"]
- ["ʊ", "u"]
- ["ɾ", "r"]
- ["\u032a", ""]
- ["[ŋɱ]", "n"]
- ['(t[sʃ]|d[zʒ])\1', '\1']
# The weak part of a falling diphthong is written as a vowel or as a glide.
- ["(?<=[aeɛioɔu])j", "i"]
- ["(?<=[aeɛioɔu])w", "u"]
