format_version: 1
lang: it-IT
sex: female
pitch_hz: 217.6
style: it-sara.style
gain: 1.64
phone_map:
  i: i
  e: e
  ɛ: E
  a: a
  ɔ: O
  o: o
  u: u
  p: p
  b: b
  t: t
  d: d
  k: k
  ɡ: g
  ts: ts
  dz: dz
  tʃ: tS
  dʒ: dZ
  f: f
  v: v
  s: s
  z: z
  ʃ: S
  ʒ: Z
  m: m
  n: n
  ɲ: J
  l: l
  ʎ: L
  r: r
  j: j
  w: w
  ŋ: N
  ɱ: F
rules:
- match: consonant
  part: coda
  becomes: $1_coda
- match: vowel
  followed_by: approximant
  word_final: false
  becomes: $1_rhotic
