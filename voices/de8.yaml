# Recorded for the Bavarian dialect, so it speaks standard German with that accent: it has no p, z, long u or schwa.
format_version: 1
like: shared/de_native
sex: male
pitch_hz: 130
gain: 0.46

phone_map:
  ɛ: E
  ʊ: U
  ʏ: Y
  œ: "9"
  a: a
  b: b
  ɐ: A
  aː: a
  ɛː: "e:"
  uː: U
  yː: Y
  øː: "9"
  ə: E
  ɔʏ: oI
  p: b
  z: s
  ð: d
  ts: ds
  tʃ: t S
  pf: b f   # No diphone leads out of its own pf.
  "n\u0329": {becomes: E n, shares: [2, 3]}
  "m\u0329": {becomes: E m, shares: [2, 3]}
  "ŋ\u0329": {becomes: E n, shares: [2, 3]}
  "l\u0329": {becomes: E l, shares: [2, 3]}

rules:
  - {match: "m\u0329", preceded_by: m, becomes: E n, shares: [2, 3]}
