format_version: 1
like: shared/es
sex: male
pitch_hz: 108
gain: 1.51
