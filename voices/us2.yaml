format_version: 1
like: shared/us
sex: male
pitch_hz: 115

symbols: {Or: ɔ}
