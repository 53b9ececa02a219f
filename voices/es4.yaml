format_version: 1
like: shared/es
sex: male
pitch_hz: 120
gain: 1.16
