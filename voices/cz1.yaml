format_version: 1
lang: cs
sex: female
pitch_hz: 175
gain: 1.32

phone_map:
  ɪ: i
  ɛ: e
  ɛː: "e:"
  ou: {becomes: o u, shares: [1, 1]}
  au: {becomes: a u, shares: [3, 2]}
  ɛu: {becomes: e u, shares: [3, 2]}
  ts: c
  c: T
  ɟ: D
  ɲ: N
  ɦ: h
  dz: d z
  dʒ: d Z
  n: n
  ŋ: n
  r: r
  l: l
  "r\u031d": r\
  "r\u031d\u030a": r\
  "r\u0329": r
  "l\u0329": l
  ʔ: _

# Most pairs of consonants were not recorded. The briefest silence between them keeps both as they are.
rules:
  - {match: m, followed_by: b t c ɟ ɡ ts tʃ f v s z ʃ x j r̝ r̝̊, becomes: m _, shares: [9, 1]}
  - {match: n|ŋ, followed_by: p b d ɡ f v z ʃ x ɦ m r̝ r̝̊, becomes: n _, shares: [9, 1]}
  - {match: ɲ, followed_by: p b d c ɟ ɡ ts tʃ f v s z ʃ ʒ x ɦ n r l j r̝ r̝̊, becomes: N _, shares: [9, 1]}
  - {match: l|l̩, followed_by: b d ɟ ɡ ts tʃ f v s z ʃ ʒ x r̝ r̝̊, becomes: l _, shares: [9, 1]}
  - {match: r|r̩, followed_by: b d c ɟ ɡ ts tʃ s ʃ ʒ j r̝ r̝̊, becomes: r _, shares: [9, 1]}
  - {match: j, followed_by: b c ɟ ɡ ts tʃ f ʒ x ɦ r̝ r̝̊, becomes: j _, shares: [9, 1]}
  - {match: p, followed_by: b t d c ɟ ɡ ts tʃ f v z ʃ ʒ x ɦ m ɲ, becomes: p _, shares: [9, 1]}
  - {match: t, followed_by: b d c ɟ ɡ tʃ f z ʃ ʒ x ɦ m j, becomes: t _, shares: [9, 1]}
  - {match: c, followed_by: p b t d ɟ ɡ ts tʃ f v s z ʃ ʒ x ɦ m n ɲ r l j r̝ r̝̊, becomes: T _, shares: [9, 1]}
  - {match: k, followed_by: p b d c ɟ ɡ tʃ f z ʃ ʒ x ɦ n j, becomes: k _, shares: [9, 1]}
  - {match: ts, followed_by: p b c ɟ ɡ tʃ f v s z ʃ ʒ x ɦ m ɲ j r̝ r̝̊, becomes: c _, shares: [9, 1]}
  - {match: tʃ, followed_by: p b c ɟ ɡ ts f v s z ʃ ʒ x ɦ m n ɲ j r̝ r̝̊, becomes: tS _, shares: [9, 1]}
  - {match: f, followed_by: p b t d c ɟ ɡ ts tʃ v z ʒ x ɦ m n j r̝ r̝̊, becomes: f _, shares: [9, 1]}
  - {match: s, followed_by: b d ɟ ɡ ts tʃ z ʃ ʒ x ɦ ɲ j r̝ r̝̊, becomes: s _, shares: [9, 1]}
  - {match: ʃ, followed_by: b d ɟ ɡ ts tʃ f v s z ʒ x ɦ m n ɲ r j r̝ r̝̊, becomes: S _, shares: [9, 1]}
  - {match: x, followed_by: p b d c ɟ k ɡ tʃ f s z ʒ ɦ m n ɲ j r̝ r̝̊, becomes: x _, shares: [9, 1]}
  - {match: v, followed_by: p b t c ɟ k ɡ ts tʃ f s z ʃ ʒ x ɦ m r̝ r̝̊, becomes: v _, shares: [9, 1]}
  - {match: d, followed_by: p t c ɟ k ɡ ts tʃ f s z ʃ ʒ x ɦ j, becomes: d _, shares: [9, 1]}
  - {match: b, followed_by: p t c ɟ k ɡ ts tʃ f v s ʃ ʒ x ɦ m, becomes: b _, shares: [9, 1]}
  - {match: r̝|r̝̊, followed_by: p b t d c ɟ ɡ ts tʃ f v s z ʃ ʒ x ɦ m n r l j, becomes: r\ _, shares: [9, 1]}
