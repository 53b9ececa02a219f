format_version: 1
like: shared/tr
sex: female
pitch_hz: 205
gain: 1.75
