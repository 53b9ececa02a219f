format_version: 1
like: shared/br
sex: male
pitch_hz: 115
gain: 0.32
