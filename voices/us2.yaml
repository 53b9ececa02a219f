format_version: 1
like: shared/us
sex: male
pitch_hz: 115
gain: 0.75

symbols: {Or: ɔ}
