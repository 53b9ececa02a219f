# What the Brazilian voices have in common. Their symbols follow the spelling, and s2 and r2 end a syllable.
format_version: 1
lang: pt-BR

phone_map:
  a: a
  ɐ: a
  ɛ: ee
  ɔ: oo
  ɐ̃: am
  ẽ: em
  ĩ: im
  õ: om
  ũ: um
  j: y
  t: t
  d: d
  # Before i, t and d are recorded as the speaker says them there.
  tʃ: t
  dʒ: d
  ʃ: x
  ʒ: j
  ɲ: nh
  ʎ: h
  ɾ: r
  x: rr

symbols: {"@": ɐ̃, s2: s, r2: ɾ}

rules:
  - {match: ɐ̃, followed_by: w j nasal, becomes: "@"}
  # The nasal vowels glide by themselves.
  - {match: ẽ j, becomes: em}
  - {match: õ j, becomes: o em}
  - {match: ũ j, becomes: u im}
  - {match: s|z, preceded_by: vowel glide, followed_by: _ stop affricate fricative nasal lateral, becomes: s2}
  - {match: ɾ, preceded_by: vowel glide, followed_by: _ stop affricate fricative nasal lateral, becomes: r2}
  # No two obstruents were recorded together, so a short i parts them, as it does for many speakers.
  - {match: p|t|k|f|b|d|ɡ, followed_by: stop affricate fricative nasal, becomes: $1 y, shares: [3, 1]}
  - {match: tʃ|dʒ, followed_by: a ɐ ɐ̃ e ɛ ẽ o ɔ õ u ũ, becomes: $1 y, shares: [3, 1]}
