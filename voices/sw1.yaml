like: shared/sv
sex: male
pitch_hz: 98
gain: 1.17
phone_map: {ʈ: rt, ɖ: rd, ʂ: rs, ɳ: rn, ɭ: rl, ʃ: rs}
symbols: {rh: ʈʰ}
rules:
  - {match: ʈ, preceded_by: ʂ, becomes: t}
  - {match: ʈ, stress: [1, 2], part: onset, followed_by: vowel, becomes: rh}
