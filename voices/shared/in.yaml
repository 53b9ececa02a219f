# in1 and in2 have the same symbols. Their long ii and uu also serve as the short vowels.
format_version: 1
lang: hi
symbols:
  {a: ə, aa: aː, ii: iː, uu: uː, e: eː, ai: ɛː, o: oː, au: ɔː, kh: kʰ, gh: ɡʱ, c: tʃ, ch: tʃʰ, j: dʒ, jh: dʒʱ, T: ʈ, Th: ʈʰ,
   D: ɖ, Dh: ɖʱ, N: ɳ, th: tʰ, dh: dʱ, ph: pʰ, bh: bʱ, y: j, r: ɾ, v: ʋ, sh: ʃ, h: ɦ, ks: k ʂ, gy: ɡ j, an1: ŋ,
   am: m̚, an: n̚}
phone_map:
  {ɪ: ii, ʊ: uu, ə̃: a, ãː: aa, ɪ̃: ii, ĩː: ii, ʊ̃: uu, ũː: uu, ẽː: e, ɛ̃ː: ai, õː: o, ɔ̃ː: au,
   q: k, x: kh, ɣ: g, f: ph, z: j, ʂ: sh, ɽ: D, ɽʱ: Dh}
rules:
  - {match: k ʂ|ʃ, followed_by: vowel, word_final: false, becomes: ks}
  - {match: ɡ j, followed_by: vowel, becomes: gy}
  # A long consonant is one, held.
  - {match: p p|pʰ, followed_by: vowel, becomes: $2}
  - {match: t t|tʰ, followed_by: vowel, becomes: $2}
  - {match: ʈ ʈ|ʈʰ, followed_by: vowel, becomes: $2}
  - {match: tʃ tʃ|tʃʰ, followed_by: vowel, becomes: $2}
  - {match: k k|kʰ, followed_by: vowel, becomes: $2}
  - {match: b b|bʱ, followed_by: vowel, becomes: $2}
  - {match: d d|dʱ, followed_by: vowel, becomes: $2}
  - {match: ɖ ɖ|ɖʱ, followed_by: vowel, becomes: $2}
  - {match: dʒ dʒ|dʒʱ, followed_by: vowel, becomes: $2}
  - {match: ɡ ɡ|ɡʱ, followed_by: vowel, becomes: $2}
  - {match: ɾ ɾ, followed_by: vowel, becomes: r}
  - {match: m m, followed_by: vowel, becomes: m}
  - {match: n n, followed_by: vowel, becomes: n}
  - {match: l l, followed_by: vowel, becomes: l}
  - {match: s s, followed_by: vowel, becomes: s}
  # No two consonants have a diphone, so an instant of silence parts them, or of a vowel beside a sonorant.
  - {match: ŋ, preceded_by: vowel, followed_by: consonant vowel, becomes: an1 _, shares: [12, 1]}
  - {match: consonant, followed_by: j, becomes: $1 ii, shares: [5, 1]}
  - {match: consonant, followed_by: ɾ l ʋ m n, becomes: $1 a, shares: [5, 1]}
  - {match: ɾ|ɽ|l|ʋ|j|ɦ, followed_by: consonant, becomes: $1 a, shares: [4, 1]}
  - {match: consonant, followed_by: consonant, becomes: $1 _, shares: [12, 1]}
  # Their h is voiceless and rough, so between vowels it is kept short.
  - {match: ɦ ə|aː|ɪ|iː|ʊ|uː|eː|ɛː|oː|ɔː, preceded_by: vowel, followed_by: consonant _, becomes: h $2, shares: [1, 4]}
  # A nasal vowel is an oral one, with a nasal ending before a pause or a stop.
  - {match: nasalised, followed_by: _, becomes: $1 an1, shares: [3, 1]}
  - {match: nasalised, followed_by: k kʰ, word_final: false, becomes: $1 an1 _, shares: [20, 7, 1]}
  - {match: nasalised, followed_by: stop affricate, word_final: false, becomes: $1 an _, shares: [20, 7, 1]}
  # Few vowels have a diphone with another.
  - {match: ə|aː|ɛː|ɔː|eː, followed_by: ɪ iː ĩː eː ẽː, word_final: false, becomes: $1 y, shares: [3, 1]}
  - {match: ɪ|iː, followed_by: ə oː õː ɪ iː, word_final: false, becomes: $1 y, shares: [3, 1]}
  - {match: vowel, followed_by: vowel, word_final: true, becomes: $1 _, shares: [8, 1]}
