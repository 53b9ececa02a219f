format_version: 1
like: shared/lt
pitch_hz: 155
gain: 0.48
