format_version: 1
like: shared/nl
sex: female
pitch_hz: 185
gain: 0.83

phone_map:
  "ɛ\u0303": {becomes: E n, shares: [3, 1]}
  "ɑ\u0303": {becomes: A n, shares: [3, 1]}
  "ɔ\u0303": {becomes: O n, shares: [3, 1]}

rules:
  # Its j only starts a syllable: after a vowel it is part of a diphthong.
  - {match: aː j, followed_by: consonant _, becomes: ai}
  - {match: oː j, followed_by: consonant _, becomes: oi}
  - {match: u j, followed_by: consonant _, becomes: ui}
  - {match: ɑ j, followed_by: consonant _, becomes: Ai}
  - {match: ɔ j, followed_by: consonant _, becomes: Oi}
  - {match: w, followed_by: consonant _, becomes: u}
  - {match: t j, followed_by: vowel, becomes: c}
  - {match: n j, preceded_by: vowel, followed_by: vowel, word_final: false, becomes: J}
  - {match: s j, followed_by: ə, becomes: S}
  - {match: l, preceded_by: vowel, followed_by: consonant _, becomes: L}
  - {match: ʋ, followed_by: r, becomes: v}
  # It has few clusters with voiced obstruents.
  - {match: d, followed_by: ʒ, becomes: t}
  - {match: ʒ, preceded_by: d, becomes: S}
  - {match: ɣ, preceded_by: consonant, becomes: x}
  - {match: ɣ, followed_by: consonant, becomes: x}
  - {match: b, followed_by: d, becomes: p}
  - {match: d, followed_by: b, becomes: t}
  - {match: v, followed_by: b d, becomes: f}
  - {match: z, followed_by: b d, becomes: s}
