format_version: 1
like: shared/lt
pitch_hz: 102
gain: 0.95
