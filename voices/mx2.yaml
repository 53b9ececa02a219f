format_version: 1
like: shared/es
lang: es-MX
sex: male
pitch_hz: 125
gain: 0.99

# Its j is the sound of "mujer", and its x that of "extraño".
phone_map: {s: s, θ: s, ʝ: dZ, ʎ: dZ, ɲ: ny, x: j}
symbols: {x: k s}
