format_version: 1
like: shared/de_native
sex: female
pitch_hz: 180
gain: 0.49
