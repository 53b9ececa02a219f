format_version: 1
lang: el
sex: male
pitch_hz: 120
gain: 0.37
phone_map: {c: c, ɟ: q, ʝ: j, ç: C, ts: S, dz: Z, ɲ: N, ʎ: L, n: n, ŋ: n, r: r}
rules:
  - {match: m ɲ, becomes: M}
  - {match: k s, becomes: X}
  - {match: p s, becomes: Y}
  - {match: ŋ, followed_by: ɡ ɟ, becomes: V}
  - {match: r, preceded_by: consonant, becomes: R}
symbols: {M: m ɲ, X: k s, Y: p s, V: ŋ, R: r}
