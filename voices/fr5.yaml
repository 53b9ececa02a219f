format_version: 1
like: shared/fr
lang: fr-BE
sex: male
pitch_hz: 118
gain: 1.16
