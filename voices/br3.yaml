format_version: 1
like: shared/br
sex: male
pitch_hz: 108
gain: 1.0
