format_version: 1
like: de4
database: de4
lang: de
sex: male
pitch_hz: 110
gain: 1.4
style: rules

phone_map:
  dʒ: d Z
  m: {becomes: "@ m", shares: [1, 3]}
  ʔ: {joins: next}

rules:
  - {match: ʔ vowel, becomes: $2}
  - {match: s, followed_by: _, word_final: true, part: coda, becomes: S}
  - {match: a, preceded_by: voiced+stop, stress: 1, becomes: "a:"}

symbols: {Z: ʒ}
festival_names: {sh: S}
