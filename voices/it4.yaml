format_version: 1
like: shared/it
sex: female
pitch_hz: 200
gain: 0.32
