format_version: 1
lang: es-ES
sex: female
pitch_hz: 173.4
style: es-dora.style
gain: 1.71
phone_map:
  i: i
  e: e
  a: a
  o: o
  u: u
  p: p
  b: b
  t: t
  d: d
  k: k
  ɡ: g
  tʃ: tS
  f: f
  θ: T
  s: s
  ʝ: j\
  x: x
  m: m
  n: n
  ɲ: J
  l: l
  ʎ: L
  ɾ: '4'
  r: r
  j: j
  w: w
  β: B
  ð: D
  ɣ: G
  ŋ: N
rules:
- match: consonant
  part: coda
  becomes: $1_coda
- match: vowel
  followed_by: approximant
  word_final: false
  becomes: $1_rhotic
