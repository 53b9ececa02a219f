format_version: 1
like: shared/fr
sex: male
pitch_hz: 108
gain: 0.33
