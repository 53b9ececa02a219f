format_version: 1
like: shared/in
sex: female
pitch_hz: 200
gain: 0.3
