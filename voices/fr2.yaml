format_version: 1
like: shared/fr
sex: female
pitch_hz: 215
gain: 0.63
