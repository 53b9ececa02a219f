# Allophones, and eSpeak's symbols for the same sounds.
- ["[\u032a\u031e]", ""]
- ["ɾ", "r"]
- ["ŋ", "n"]
- ["c", "k"]
- ["ɟ", "ɡ"]
- ["ɔ", "o"]
- ["y", "ɨ"]
- ["ɪ", "j"]
- ["ʊ", "w"]
- ["ʲ+", "ʲ"]
- ["ʲ(?=i)|(?<=i)ʲ|(?<=tʃ)ʲ|(?<=dʒ)ʲ", ""]
# A glide between i and a vowel, or after a final i, is not always written.
- ["ij", "i"]
