format_version: 1
like: shared/it
sex: male
pitch_hz: 116
gain: 0.38
