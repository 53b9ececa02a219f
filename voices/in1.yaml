format_version: 1
like: shared/in
sex: male
pitch_hz: 140
gain: 0.32
