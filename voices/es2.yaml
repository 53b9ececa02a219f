format_version: 1
like: shared/es
sex: male
pitch_hz: 105
gain: 0.71

# Its T is a copy of its s, with fewer diphones.
phone_map: {s: s, θ: s}
