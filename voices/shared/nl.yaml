# What the Dutch voices have in common. An entry whose symbol a database lacks is passed over.
format_version: 1
lang: nl

phone_map:
  # The other phones are SAMPA as they stand.
  eː: e
  øː: "2"
  oː: o
  aː: a
  ɛi: Ei
  œy: 9y
  ɑu: Au
  ɦ: h
  ʋ: w
  w: w

symbols: {L: ɫ, R: ɹ}
