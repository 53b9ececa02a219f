# What the American voices us1, us2 and us3 have in common.
format_version: 1
lang: en-US

phone_map:
  # American vowels
  i: i
  ɪ: I
  eɪ: EI
  ɛ: E
  æ: "{"
  ɑ: A
  ɔ: O
  oʊ: "@U"
  ʊ: U
  u: u
  ʌ: V
  ə: "@"
  ɚ: r=
  ɝ: r=
  aɪ: AI
  aʊ: aU
  ɔɪ: OI
  # British vowels
  iː: i
  uː: u
  ɑː: A
  ɒ: A
  ɔː: O
  əʊ: "@U"
  ɜː: r=
  ɪə: {becomes: I @, shares: [3, 2]}
  ɛə: {becomes: E @, shares: [3, 2]}
  ʊə: {becomes: U @, shares: [3, 2]}
  # The other consonants, p_h t_h k_h and the flap 4 among them, are SAMPA as they stand.
  ɹ: r

festival_names: {pau: _, aa: A, ae: "{", ah: V, ao: O, aw: aU, ax: "@", ay: AI, eh: E, er: r=, ey: EI, ih: I, iy: i,
                 ow: "@U", oy: OI, uh: U, uw: u, ch: tS, dh: D, hh: h, jh: dZ, ng: N, sh: S, th: T, y: j, zh: Z}
