format_version: 1
lang: ms
sex: female
pitch_hz: 200
gain: 0.56
# eI and Q were recorded for loans, and have few diphones.
symbols: {V: a, I: i, "@U": o, Q: ɔ, U: u, eI: ɛ, OI: oɪ, nY: ɲ, H: x}
phone_map: {ʔ: _, w: w, v: w}
rules:
  - {match: oɪ, becomes: "@U I", shares: [3, 2]}
