format_version: 1
like: shared/tr
sex: male
pitch_hz: 115
gain: 0.90
