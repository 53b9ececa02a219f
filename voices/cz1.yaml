format_version: 1
lang: cs
sex: female
pitch_hz: 175
gain: 1.32

phone_map:
  ɪ: i
  ɛ: e
  ɛː: "e:"
  ou: {becomes: o u, shares: [1, 1]}
  au: {becomes: a u, shares: [3, 2]}
  ɛu: {becomes: e u, shares: [3, 2]}
  ts: c
  c: T
  ɟ: D
  ɲ: N
  ɦ: h
  dz: d z
  dʒ: d Z
  n: n
  ŋ: n
  r: r
  l: l
  "r\u031d": r\
  "r\u031d\u030a": r\
  "r\u0329": r
  "l\u0329": l
  ʔ: _
