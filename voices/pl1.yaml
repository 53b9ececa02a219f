format_version: 1
lang: pl
sex: female
pitch_hz: 180
gain: 0.79

phone_map:
  ɨ: I
  ɛ: e
  ɔ: o
  "ɛ\u0303": e~
  "ɔ\u0303": o~
  ʂ: S
  ʐ: Z
  tʂ: tS
  dʐ: dZ
  ɕ: s'
  ʑ: z'
  tɕ: ts'
  dʑ: dz'
  ɲ: n'
  ŋ: N
