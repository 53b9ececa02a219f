format_version: 1
like: shared/fr
lang: fr-BE
sex: male
pitch_hz: 124
gain: 1.07

rules:
  - {match: ʁ ʁ, becomes: R}
