format_version: 1
like: shared/lt
pitch_hz: 102
gain: 1.14
