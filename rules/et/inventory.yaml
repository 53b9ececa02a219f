# The stops have the three lengths of the spelling: b d ɡ are short and weak, p t k long, and two of these overlong.
vowels: i iː y yː u uː e eː ø øː ɤ ɤː o oː æ æː ɑ ɑː
consonants: p t tʲ k b d dʲ ɡ f v s sʲ ʃ h m n nʲ ŋ l lʲ r j
geminates: true
aliases: {a: ɑ, aː: ɑː, ɛ: e, ɪ: i, ʊ: u, ɔ: o, ə: e, ɵ: ɤ, ɵː: ɤː, ʎ: lʲ, ɲ: nʲ, z: s, ʒ: ʃ, w: v}
