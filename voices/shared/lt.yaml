# The Lithuanian voices have a symbol for each soft consonant and each stressed vowel.
lang: lt
sex: male

phone_map:
  {ɪ: i, ɛ: e, a: a, ɔ: o, ʊ: u, iː: ii, eː: ee, æː: ea, aː: aa, oː: oo, uː: uu, iə: ie, uə: uo, j: j, w: w, ɣ: h, ʋ: v,
   m: m, n: n, l: l, r: r, s: s, z: z,
   pʲ: p', bʲ: b', tʲ: t', dʲ: d', kʲ: k', ɡʲ: g', tsʲ: ts', dzʲ: dz', tʃʲ: tS', dʒʲ: dZ', fʲ: f',
   sʲ: s', zʲ: z', ʃʲ: S', ʒʲ: Z', xʲ: x', ɣʲ: h', mʲ: m', nʲ: n', lʲ: l', rʲ: r', ʋʲ: v'}

symbols:
  {I: ɪ, E: ɛ, A: a, O: ɔ, U: ʊ, Ii: iː, iI: iː, Ee: eː, eE: eː, Ea: æː, eA: æː, Aa: aː, aA: aː, Oo: oː, oO: oː, Uu: uː, uU: uː,
   Ie: iə, iE: iə, Uo: uə, uO: uə, j': j, J: j, W: w, L: l, L': lʲ, M: m, M': mʲ, N: n, N': nʲ, R: r, R': rʲ}

# Text does not show the pitch accent, so every stressed syllable takes the rising one.
rules:
  - {match: j, followed_by: vowel, becomes: j'}
  - {match: ɪ, stress: 1, becomes: I}
  - {match: ɛ, stress: 1, becomes: E}
  - {match: a, stress: 1, becomes: A}
  - {match: ɔ, stress: 1, becomes: O}
  - {match: ʊ, stress: 1, becomes: U}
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
