format_version: 1
like: shared/de_native
sex: female
pitch_hz: 185
gain: 1.03

rules:
  # It lacks b-m, k-N and g-N.
  - {match: "m\u0329", preceded_by: "b b\u031a", becomes: n}
  - {match: "ŋ\u0329", preceded_by: stop, becomes: n}
