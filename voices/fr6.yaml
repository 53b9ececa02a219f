format_version: 1
like: shared/fr
sex: male
pitch_hz: 128
gain: 0.68

rules:
  - {match: ʁ ʁ, becomes: R}
