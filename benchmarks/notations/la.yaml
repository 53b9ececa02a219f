# WikiPron writes short vowels as tense, glides as vowels, and qu as one phone.
- ["[ɪj]", "i"]
- ["[ʊwʷ]", "u"]
- ["ɛ", "e"]
- ["ɔ", "o"]
- ["ɾ", "r"]
- ["(?<=[ao])i", "e"]
# Allophones
- ["ŋ(?=n)", "ɡ"]
- ["ŋ", "n"]
- ["b(?=[st])", "p"]
- ["ʔ", ""]
