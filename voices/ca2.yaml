format_version: 1
like: shared/fr
lang: fr-CA
sex: male
pitch_hz: 150
gain: 0.72

phone_map: {ɲ: nj}
symbols: {nj: ɲ}

rules:
  - {match: n j, becomes: nj}
