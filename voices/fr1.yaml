format_version: 1
like: shared/fr
sex: male
pitch_hz: 125
gain: 0.49
