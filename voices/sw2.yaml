# A southern speaker, who says r and a dental where others have a retroflex.
like: shared/sv
sex: female
pitch_hz: 210
gain: 1.29
phone_map:
  ʈ: {becomes: r t, shares: [2, 3]}
  ɖ: r d
  ʂ: {becomes: r s, shares: [1, 2]}
  ɳ: r n
  ɭ: r l
  ʃ: C
rules:
  - {match: ʈ, preceded_by: retroflex, becomes: t}
  - {match: ɖ, preceded_by: retroflex, becomes: d}
  - {match: ʂ, preceded_by: retroflex, becomes: s}
  - {match: ɳ, preceded_by: retroflex, becomes: "n"}
  - {match: ɭ, preceded_by: retroflex, becomes: l}
