format_version: 1
like: shared/de
sex: female
pitch_hz: 185
gain: 1.10
