# Classical Latin. y, z and the aspirates come from Greek, and qu is k w.
vowels: ɪ ɛ a ɔ ʊ y iː eː aː oː uː yː ae au oe
consonants: p b t d k ɡ pʰ tʰ kʰ f s z h m n l r j w
geminates: true
allophones: {ŋ: n}

# Phones of eSpeak and of other transcriptions. What is not listed becomes the nearest phoneme.
aliases: {aɪ: ae, aʊ: au, ɔɪ: oe, ɛʊ: ɛ w, i: ɪ, e: ɛ, o: ɔ, u: ʊ, ɾ: r, v: w, kʷ: k w, ɡʷ: ɡ w}
