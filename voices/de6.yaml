format_version: 1
like: shared/de
sex: male
pitch_hz: 105
gain: 0.96
