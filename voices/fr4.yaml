format_version: 1
like: shared/fr
sex: female
pitch_hz: 190
gain: 0.30
