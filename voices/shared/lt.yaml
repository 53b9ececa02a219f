# The Lithuanian voices have a symbol for each soft consonant and each stressed vowel.
lang: lt
sex: male

# Their unstressed vowels are centralised and easily confused, so the stressed ones serve everywhere.
phone_map:
  {ɪ: I, ɛ: E, a: A, ɔ: O, ʊ: U, iː: Ii, eː: Ee, æː: Ea, aː: Aa, oː: Oo, uː: Uu, iə: Ie, uə: Uo, i: Ii, u: Uu,
   j: j, w: w, ɣ: h, ʋ: v, m: m, n: n, l: l, r: r, s: s, z: z,
   pʲ: p', bʲ: b', tʲ: t', dʲ: d', kʲ: k', ɡʲ: g', tsʲ: ts', dzʲ: dz', tʃʲ: tS', dʒʲ: dZ', fʲ: f',
   sʲ: s', zʲ: z', ʃʲ: S', ʒʲ: Z', xʲ: x', ɣʲ: h', mʲ: m', nʲ: n', lʲ: l', rʲ: r', ʋʲ: v'}

symbols:
  {i: ɪ, e: ɛ, a: a, o: ɔ, u: ʊ, ii: iː, iI: iː, ee: eː, eE: eː, ea: æː, eA: æː, aa: aː, aA: aː, oo: oː, oO: oː, uu: uː, uU: uː,
   ie: iə, iE: iə, uo: uə, uO: uə, j': j, J: j, W: w, L: l, L': lʲ, M: m, M': mʲ, N: n, N': nʲ, R: r, R': rʲ}

# Our phones have no pitch accent. A diphthong with a long first half takes the falling one, and other stressed syllables the rising one.
rules:
  - {match: aː j|w|l|lʲ|m|mʲ|n|nʲ|r|rʲ, followed_by: consonant _, becomes: Aa $2}
  - {match: æː j|w|l|lʲ|m|mʲ|n|nʲ|r|rʲ, followed_by: consonant _, becomes: Ea $2}
  - {match: j, followed_by: vowel, becomes: j'}
  - {match: iː, stress: 1, becomes: iI}
  - {match: eː, stress: 1, becomes: eE}
  - {match: æː, stress: 1, becomes: eA}
  - {match: aː, stress: 1, becomes: aA}
  - {match: oː, stress: 1, becomes: oO}
  - {match: uː, stress: 1, becomes: uU}
  - {match: iə, stress: 1, becomes: iE}
  - {match: uə, stress: 1, becomes: uO}
  - {match: j, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: J}
  - {match: w, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: W}
  - {match: l, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: L}
  - {match: lʲ, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: L'}
  - {match: m, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: M}
  - {match: mʲ, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: M'}
  - {match: n, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: N}
  - {match: nʲ, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: N'}
  - {match: r, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: R}
  - {match: rʲ, stress: 1, part: coda, preceded_by: ɪ ɛ a ʊ, followed_by: consonant _, becomes: R'}
