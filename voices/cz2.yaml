format_version: 1
lang: cs
sex: male
pitch_hz: 105
gain: 0.58

phone_map:
  ɪ: i
  ɛ: e
  ɛː: "e:"
  ou: {becomes: o u, shares: [1, 1]}
  au: {becomes: a u, shares: [3, 2]}
  ɛu: {becomes: e u, shares: [3, 2]}
  c: t'
  ɟ: d'
  ɲ: n'
  ɦ: h\
  n: n
  ŋ: n
  r: r
  l: l
  "r\u031d": r'
  "r\u031d\u030a": r'
  "r\u0329": r
  "l\u0329": l
  ʔ: _
