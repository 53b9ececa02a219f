format_version: 1
lang: en-GB
sex: male
pitch_hz: 115
gain: 1.29

phone_map:
  # British vowels
  iː: "i:"
  ɪ: I
  eɪ: eI
  ɛ: e
  æ: "{"
  ɑː: "A:"
  ɒ: Q
  ɔː: "O:"
  əʊ: "@U"
  ʊ: U
  uː: "u:"
  ʌ: V
  ə: "@"
  ɜː: "3:"
  aɪ: aI
  aʊ: aU
  ɔɪ: OI
  ɪə: I@
  ɛə: e@
  ʊə: U@
  i: "i:"
  # American vowels
  u: "u:"
  ɑ: "A:"
  ɔ: "O:"
  oʊ: "@U"
  ɝ: "3:"
  ɚ: "@"
  # The other consonants, the dark l 5 among them, are SAMPA as they stand.
  ɹ: r

rules:
  # Before a dark l, the vowel of "gold" is at the back. The voice's own sounds like that of "girl" there.
  - {match: əʊ|oʊ, followed_by: ɫ, becomes: "O:"}
  # Its schwa is too faint to be heard in "of" and "from", or after a pause.
  - {match: ə, preceded_by: _, becomes: V}
  - {match: ə, followed_by: v, becomes: V}
  - {match: ə, preceded_by: ɹ, followed_by: m, becomes: V}
  # The voice has no r-coloured vowels, so their r is heard only where it links.
  - {match: ɚ|ɝ, followed_by: vowel, becomes: $1 r, shares: [3, 2]}

festival_names: {a: "{", aa: "A:", ai: aI, au: aU, ei: eI, i: I, ii: "i:", i@: I@, o: Q, oi: OI, oo: "O:", ou: "@U", u: U,
                 uh: V, uu: "u:", u@: U@, "@@": "3:", ch: tS, dh: D, jh: dZ, ll: "5", ng: N, sh: S, th: T, y: j, zh: Z}
