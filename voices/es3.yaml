format_version: 1
like: shared/es
sex: female
pitch_hz: 220
gain: 0.90

# The names are not those that its README lists.
phone_map: {tʃ: H, ɲ: N, r: R, ʝ: Y, ʎ: Y, x: j, θ: z}

rules:
  # It has no diphone from these phones to themselves, so two in a row are one long one.
  - {match: a a a, becomes: a}
  - {match: a a, becomes: a}
  - {match: o o, becomes: o}
  - {match: i|j i|j, becomes: i}
  - {match: u|w u|w, becomes: u}
  - {match: s s, becomes: s}
  - {match: θ θ, becomes: z}
  - {match: n n, becomes: n}
