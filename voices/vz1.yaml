format_version: 1
like: shared/es
sex: male
pitch_hz: 102

phone_map: {s: s, θ: s, ʝ: L, ʎ: L, x: h, β: B, ð: D, ɣ: G, j: j, w: w}
symbols: {a*: a, e*: e, i*: i, o*: o, u*: u, s2: s}

rules:
  - {match: vowel, stress: 1, becomes: $1*}
  - {match: s|θ, followed_by: vowel glide, becomes: s}
  - {match: s|θ, becomes: s2}
