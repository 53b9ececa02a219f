format_version: 1
lang: en-US
sex: male
pitch_hz: 121.3
style: us-bdl.style
gain: 1.7
phone_map:
  i: i
  ɪ: I
  eɪ: eI
  ɛ: E
  æ: '{'
  ɑ: A
  ɔ: O
  oʊ: oU
  ʊ: U
  u: u
  ʌ: V
  ə: '@'
  ɝ: 3`
  ɚ: '@`'
  aɪ: aI
  aʊ: aU
  ɔɪ: OI
  p: p
  b: b
  t: t
  d: d
  k: k
  ɡ: g
  tʃ: tS
  dʒ: dZ
  f: f
  v: v
  θ: T
  ð: D
  s: s
  z: z
  ʃ: S
  ʒ: Z
  h: h
  m: m
  n: n
  ŋ: N
  l: l
  ɹ: r\
  j: j
  w: w
  pʰ: p_h
  tʰ: t_h
  kʰ: k_h
  ɾ: '4'
  ɫ: '5'
  iː: i
  ɑː: A
  ɒ: A
  ɔː: O
  əʊ: oU
  uː: u
  ɜː: 3`
  ɪə: I @
  ɛə: E @
  ʊə: U @
rules:
- match: consonant
  part: coda
  becomes: $1_coda
- match: vowel
  followed_by: approximant
  word_final: false
  becomes: $1_rhotic
