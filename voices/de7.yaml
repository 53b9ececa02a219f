format_version: 1
like: shared/de
sex: female
pitch_hz: 185
gain: 1.10

rules:
  # Its ts has so little friction here that "Panzer" is heard as "Panther".
  - {match: ts, followed_by: ɐ, becomes: t s, shares: [2, 3]}
