format_version: 1
like: shared/br
sex: female
pitch_hz: 215
gain: 0.48

phone_map: {ɐ̃: an, ẽ: en, ĩ: in, õ: on, ũ: un, ʎ: lh}
symbols: {h: h, m2: m}

rules:
  - {match: ɐ̃, followed_by: vowel _, becomes: "@"}
  - {match: ẽ j, becomes: en}
  - {match: õ j, becomes: on y}
  - {match: ũ j, becomes: u in}
