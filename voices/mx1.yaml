format_version: 1
like: shared/es
lang: es-MX
sex: male
pitch_hz: 118
gain: 0.88

phone_map: {s: s, θ: s, ʝ: jj, ʎ: jj}
