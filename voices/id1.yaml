format_version: 1
lang: id
sex: male
pitch_hz: 115
gain: 1.26
symbols: {V: a, I: i, Q: o, U: u, OI: oɪ, nY: ɲ}
phone_map: {ʔ: _, ʃ: {becomes: s j, shares: [3, 1]}, x: h}
rules:
  # A diphthong has no diphone with another vowel.
  - {match: aɪ, followed_by: vowel, becomes: V j, shares: [3, 2]}
  - {match: aʊ, followed_by: vowel, becomes: V w, shares: [3, 2]}
  - {match: oɪ, followed_by: vowel, becomes: Q j, shares: [3, 2]}
  - {match: aɪ, preceded_by: vowel, becomes: V I}
  - {match: aʊ, preceded_by: vowel, becomes: V U}
