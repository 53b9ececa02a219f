vowels: a aː e eː i iː o oː u uː ai ae ao au ei eu oi oe ou
consonants: p t k f h m n ŋ ɾ w
aliases: {aɪ: ai, aʊ: au, eɪ: ei, ɔɪ: oi, oɪ: oi, əʊ: ou, ɐ: a, ə: a, ɛ: e, ɔ: o, ɪ: i, ʉ: u, ʊ: u, r: ɾ, ɸ: f, l: ɾ, s: h, j: i}
