format_version: 1
like: shared/us
sex: female
pitch_hz: 180
gain: 0.76
