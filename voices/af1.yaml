format_version: 1
lang: af
sex: male
pitch_hz: 105
gain: 0.55

phone_map:
  # The other phones are SAMPA as they stand.
  ɪə: e
  øə: "2"
  ʊə: o
  ɑː: a
  a: A
  ɛ: E
  ɔ: O
  ɛː: E
  ɔː: O
  əi: "&"
  œu: $
  œy: "}"
  ɦ: h
  # No diphone starts with its S or Z.
  ʃ: {becomes: s j, shares: [3, 1]}
  ʒ: {becomes: z j, shares: [3, 1]}
