format_version: 1
like: shared/br
sex: male
pitch_hz: 135
gain: 0.84
