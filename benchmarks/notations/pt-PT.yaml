# eSpeak's symbols for the tap and for the a before l, and the allophones of l, b, d and ɡ.
- ['ɾə|[rɹ]', ɾ]
- [ɑ, a]
- [ɫ, l]
- [β, b]
- [ð, d]
- [ɣ, ɡ]
# Lisbon's ɐj and ɐ̃j are ej and ẽj elsewhere, its o is ow in the north, and the vowel of es- comes and goes.
- ['ɐ(?=\u0303?[jɪ])', e]
- ['o[wʊ]', o]
- ['^[ɨi](?=[ʃʒ][^aɐeɛɨioɔu])', ""]
