format_version: 1
lang: hr
sex: male
pitch_hz: 95
gain: 1.03

phone_map:
  i: i
  e: e
  a: a
  o: o
  u: u
  iː: i
  eː: e
  aː: a
  oː: o
  uː: u
  tɕ: tS'
  dʑ: dZ'
  ʋ: v
  n: n
  ŋ: n
  r: r
  "r\u0329": r

# No phone was recorded beside itself.
rules:
  - {match: i i, becomes: i}
  - {match: e|eː e, becomes: e}
  - {match: a a, becomes: a}
  - {match: o o, becomes: o}
  - {match: u u, becomes: u}
