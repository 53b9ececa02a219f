format_version: 1
like: shared/es
lang: es-VE
sex: male
pitch_hz: 102
gain: 1.85

phone_map: {s: s, θ: s, ʝ: L, ʎ: L, x: h, β: B, ð: D, ɣ: G, j: j, w: w}
symbols: {a*: a, e*: e, i*: i, o*: o, u*: u, s2: s}

rules:
  # It has a voiced stop only after a pause or a nasal, and a close vowel beside another only in its stressed form.
  - {match: d, preceded_by: l, becomes: D}
  - {match: i|u, stress: 0, preceded_by: a e o, becomes: $1*}
  - {match: i|u, stress: 0, followed_by: vowel, becomes: $1*}
  - {match: vowel, stress: 1, becomes: $1*}
  - {match: s|θ, followed_by: vowel glide, becomes: s}
  - {match: s|θ, preceded_by: k l ɾ, followed_by: t, becomes: s}
  - {match: s|θ, becomes: s2}
