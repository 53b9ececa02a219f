format_version: 1
lang: pt-PT
sex: female
pitch_hz: 200
gain: 0.34

phone_map: {ɨ: "@", ɐ: "6", ɐ̃: 6~, ɾ: r, ʁ: R}

rules:
  - {match: ɐ̃ j, becomes: 6~j~}
