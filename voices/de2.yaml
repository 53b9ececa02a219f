format_version: 1
like: shared/de_native
sex: male
pitch_hz: 100
gain: 0.66
