format_version: 1
like: shared/fr
sex: male
pitch_hz: 128

rules:
  - {match: ʁ ʁ, becomes: R}
